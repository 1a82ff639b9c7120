package org.cbo4j.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualIT {
  @Test
  void everyLinkWithinTheRepositoryLeadsToItsFileAndHeading() throws Exception {
    List<String> broken = new ArrayList<>();
    for (Page page : Page.all()) {
      for (String link : page.links()) {
        URI uri = URI.create(link);
        if (!uri.isAbsolute()) {
          Path file =
              uri.getPath().isEmpty() ? page.file() : page.file().resolveSibling(uri.getPath());
          if (!Files.exists(file)
              || (uri.getFragment() != null
                  && !Page.read(file).anchors().contains(uri.getFragment()))) {
            broken.add(page.name() + ": " + link);
          }
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeLinksEveryPage() throws Exception {
    List<String> pages =
        Page.all().stream().map(Page::name).filter(name -> name.startsWith("docs/")).toList();
    assertThat(pages).isNotEmpty();
    assertThat(Page.read(Launch.ROOT.resolve("README.md")).links()).containsAll(pages);
  }

  /**
   * The page is also the listing of the commands, options and parameters that are kept for good.
   */
  @Test
  void theReferenceIsWhatTheCodeDeclares(@TempDir Path folder) throws Exception {
    Launch reference =
        Launch.start(
                folder,
                Map.of("CBO_PLUGINS", ""),
                ExampleFolder.HOME.resolve("bin/cbo"),
                "reference")
            .await();
    assertThat(reference.out()).as(reference.err()).contains("`--max-evals N`", "### `polar-cbo`");
    assertThat(Launch.ROOT.resolve("docs/reference.md"))
        .as("run ./cbo reference > docs/reference.md, and see that nothing public is lost")
        .hasSameTextualContentAs(reference.outFile());
  }
}
