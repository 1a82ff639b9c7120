package org.cbo4j.cli.internal;

import static org.junit.jupiter.api.Assumptions.abort;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the headless Chromium that is on the PATH, and never downloads one. */
final class Browser {
  private Browser() {}

  /** Skips the calling test, with a notice, if there is none. */
  static ChromeDriver start(Path profile) {
    Optional<File> driver = find("chromedriver");
    Optional<File> chromium = find("chromium", "chromium-browser", "google-chrome");
    if (driver.isEmpty() || chromium.isEmpty()) {
      String notice = "Reports are not tested in a browser: chromium or chromedriver is missing";
      System.err.println(notice);
      abort(notice);
    }
    ChromeOptions options = new ChromeOptions().setBinary(chromium.orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--window-size=1280,1600",
        "--user-data-dir=" + profile);
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(driver.orElseThrow()).build(),
        options);
  }

  private static Optional<File> find(String... names) {
    List<String> path =
        Splitter.on(File.pathSeparatorChar)
            .omitEmptyStrings()
            .splitToList(System.getenv().getOrDefault("PATH", ""));
    return Stream.of(names)
        .flatMap(name -> path.stream().map(folder -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
