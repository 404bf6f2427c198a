package org.ee4f.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.ee4f.Evaluator;
import org.ee4f.internal.physics.parts.Integrand;
import org.ee4f.run.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The last bit of Math's elementary functions may depend on the JVM and the CPU. */
class PortableArithmeticTest {
  private static final String LOOSELY_SPECIFIED =
      "log(10|1p)?|exp(m1)?|pow|cbrt|hypot|a?(sin|cos|tan)h?|atan2";

  @ParameterizedTest
  @ValueSource(classes = {Evaluator.class, Integrand.class, Run.class})
  void resultsTakeElementaryFunctionsFromStrictMath(Class<?> ofModule) {
    JavaClasses classes =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importUrl(ofModule.getProtectionDomain().getCodeSource().getLocation());
    assertTrue(classes.contain(ofModule));
    List<String> calls =
        classes.stream()
            .flatMap(type -> type.getAccessesFromSelf().stream())
            .filter(access -> access.getTargetOwner().isEquivalentTo(Math.class))
            .filter(access -> access.getName().matches(LOOSELY_SPECIFIED))
            .map(JavaAccess::getDescription)
            .toList();
    assertEquals(List.of(), calls);
  }
}
