package org.ee4f.internal.cluster;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.integration.Progress;
import org.ee4f.internal.run.job.Job;
import org.ee4f.internal.run.job.Resumption;
import org.ee4f.internal.run.job.RunListener;
import org.ee4f.internal.run.job.SaveOnSignal;
import org.ee4f.internal.run.output.OutputFolder;
import org.ee4f.internal.run.output.Summary;
import org.ee4f.internal.run.statistics.CrossSection;

/** What {@code spark-submit} starts. It takes the card and the options of {@code ee4f run}. */
public final class SparkRun {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;
  private static final Duration LOG_INTERVAL = Duration.ofSeconds(10);

  private SparkRun() {}

  /** Runs the job, with the exit statuses of {@code ee4f}. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    try {
      run(Resumption.settings(Arguments.card(List.of(arguments)), SparkRun::say));
    } catch (SparkException e) {
      // The cause is what an executor threw, if one did.
      fail(e.getCause() == null ? e : e.getCause());
    } catch (IllegalArgumentException | IllegalStateException | UncheckedIOException e) {
      fail(e);
    }
  }

  /** Spark, being Scala, throws its checked exception without declaring it. */
  private static void run(RunSettings settings) throws SparkException {
    try (OutputFolder folder = OutputFolder.open(settings);
        JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("ee4f"))) {
      Job job = new Job(settings, new SparkWorkforce(spark, settings), new Log(settings));
      SaveOnSignal.during(job, SparkRun::say, () -> job.run(folder));
      say("done; the results are in " + folder.path());
      job.requireFewFailures();
    }
  }

  private static void fail(Throwable failure) {
    say(String.valueOf(failure.getMessage()));
    System.exit(failure instanceof IllegalArgumentException ? BAD_INPUT : FAILED);
  }

  static void say(String message) {
    System.err.println("ee4f: " + message);
  }

  private static final class Log implements RunListener {
    private final RunSettings settings;
    private long last = System.nanoTime();

    private Log(RunSettings settings) {
      this.settings = settings;
    }

    @Override
    public void say(String message) {
      SparkRun.say(message);
    }

    @Override
    public void show(Progress progress) {
      if (System.nanoTime() - last > LOG_INTERVAL.toNanos()) {
        last = System.nanoTime();
        say(String.format(Locale.ROOT, "%s %.0f%%", progress.label(), 100 * progress.fraction()));
      }
    }

    @Override
    public void integrated(CrossSection result) {
      System.out.print(Summary.text(settings, result));
    }
  }
}
