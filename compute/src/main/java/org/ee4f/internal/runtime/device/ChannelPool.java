package org.ee4f.internal.runtime.device;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ee4f.internal.runtime.device.Device.Channel;
import org.ee4f.internal.runtime.device.Device.Resident;

/**
 * The channels of one schedule on all its devices. They are made when first needed, as large as the
 * batches that come and as memory allows, and are lent to one thread at a time.
 */
final class ChannelPool {
  /** Enough that many threads with small batches fill a GPU. */
  private static final int MOST_ON_A_DEVICE = 16;

  private static final int MOST_POINTS = 1 << 17;

  /** The doubles of a channel's pinned buffers: 64 MB. */
  private static final int MOST_PINNED = 1 << 23;

  /** A channel for {@code points} at most; if it is {@code full}, memory allowed no more. */
  record Loan(Site site, Channel channel, int points, boolean full) {}

  /** One device. */
  final class Site implements Crowding.Tenant {
    private final Resident resident;
    private final List<Loan> idle = new ArrayList<>();
    private int busy;
    private int mostChannels = MOST_ON_A_DEVICE;
    private int mostPoints;
    private int largest;
    private int vacating;

    private Site(Resident resident, int columns) {
      this.resident = resident;
      this.mostPoints = Math.min(MOST_POINTS, MOST_PINNED / Math.max(1, columns));
    }

    /** Rounds up to whole groups. */
    int padded(int points) {
      return (points + resident.group() - 1) / resident.group() * resident.group();
    }

    /** Waits for the launches under way, while no new ones start. */
    @Override
    public boolean vacate() {
      synchronized (ChannelPool.this) {
        if (busy + idle.size() == 0) {
          return false;
        }
        vacating++;
        waitFor(() -> Optional.of(this).filter(site -> site.busy == 0));
        vacating--;
        ChannelPool.this.notifyAll();
        closeIdle();
        int half = Math.max(1, largest / resident.group() / 2) * resident.group();
        if (half < largest) {
          mostPoints = half;
          largest = half;
          messages.accept(Crowding.notice(half));
        }
        return true;
      }
    }

    private void closeIdle() {
      idle.forEach(loan -> loan.channel().close());
      idle.clear();
    }
  }

  private final List<Site> sites;
  private final Consumer<String> messages;
  private boolean closed;

  /** A point has {@code columns} inputs and outputs. */
  ChannelPool(List<Resident> residents, int columns, Consumer<String> messages) {
    this.sites = residents.stream().map(resident -> new Site(resident, columns)).toList();
    this.messages = messages;
    sites.forEach(site -> Crowding.moveIn(site, site.resident.device()));
  }

  /** Lends a channel of the least busy device, and waits if all are in use. */
  synchronized Loan take(int points) {
    return waitFor(() -> tryTake(points));
  }

  private synchronized <T> T waitFor(Supplier<Optional<T>> attempt) {
    boolean interrupted = false;
    try {
      Optional<T> result = attempt.get();
      while (result.isEmpty()) {
        try {
          wait();
        } catch (InterruptedException later) {
          interrupted = true;
        }
        result = attempt.get();
      }
      return result.get();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Returns nothing if all channels are in use and there is no room for another. */
  synchronized Optional<Loan> tryTake(int points) {
    if (closed) {
      throw new IllegalStateException("the kernels are closed");
    }
    for (Site site : sites.stream().sorted(Comparator.comparingInt(x -> x.busy)).toList()) {
      Optional<Loan> loan =
          site.vacating > 0 ? Optional.empty() : reuse(site, points).or(() -> create(site, points));
      if (loan.isPresent()) {
        site.busy++;
        return loan;
      }
    }
    return Optional.empty();
  }

  /** Frees an idle channel that is too small, to make way for a larger one. */
  private static Optional<Loan> reuse(Site site, int points) {
    for (int i = 0; i < site.idle.size(); i++) {
      if (site.idle.get(i).full() || site.idle.get(i).points() >= points) {
        return Optional.of(site.idle.remove(i));
      }
    }
    if (!site.idle.isEmpty()) {
      site.idle.remove(0).channel().close();
    }
    return Optional.empty();
  }

  private Optional<Loan> create(Site site, int wanted) {
    if (site.busy + site.idle.size() >= site.mostChannels) {
      return Optional.empty();
    }
    int group = site.resident.group();
    int room = (int) Math.min(site.mostPoints, site.resident.roomForPoints()) / group * group;
    int roundedUp = 2 * Integer.highestOneBit(Math.min(wanted, MOST_POINTS) - 1);
    int planned = Math.max(group, Math.min(room, site.padded(roundedUp)));
    for (int points = planned; ; points = Math.max(1, points / group / 2) * group) {
      try {
        Channel channel = site.resident.open(points);
        if (points < planned) {
          site.mostPoints = points;
          messages.accept(Crowding.notice(points));
        }
        site.largest = Math.max(site.largest, points);
        return Optional.of(new Loan(site, channel, points, points < planned || points >= room));
      } catch (OutOfDeviceMemoryException shortage) {
        if (site.busy + site.idle.size() > 0) {
          site.mostChannels = site.busy + site.idle.size();
          return site.idle.isEmpty() ? Optional.empty() : Optional.of(site.idle.remove(0));
        }
        if (points == group) {
          throw shortage;
        }
      }
    }
  }

  synchronized void giveBack(Loan loan) {
    loan.site().idle.add(0, loan);
    loan.site().busy--;
    notifyAll();
  }

  /** Takes back a channel whose work failed or is no longer wanted. */
  synchronized void discard(Loan loan) {
    loan.site().busy--;
    notifyAll();
    loan.channel().close();
  }

  synchronized void close() {
    closed = true;
    for (Site site : sites) {
      Crowding.moveOut(site);
      site.closeIdle();
      site.resident.close();
    }
  }
}
