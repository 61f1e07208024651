//! The HTML reports, as headless Chromium lays them out.

use std::path::Path;
use std::time::Duration;
use std::{env, fs};

use assert_cmd::Command;
use numsg_e2e::{command, program};
use serde_json::Value;

use crate::{assert_has, run};

/// Markup that would show in the page's elements if it were not escaped.
pub const HOSTILE: &str = "</pre><img src=x onerror=alert(1)><script>alert(2)</script>";

/// Lays out `PAGE` in frames of a phone's width and a desktop's, with every part unfolded.
const PROBE: &str = r#"<!DOCTYPE html><meta charset="utf-8"><body><script>
const frames = [360, 1200].map(width => {
  const frame = Object.assign(document.createElement("iframe"), { width, srcdoc: PAGE });
  return document.body.appendChild(frame);
});
onload = () => {
  const seen = frames.map(({ contentDocument: page, contentWindow: view }) => {
    page.querySelectorAll("details").forEach(part => part.open = true);
    return {
      overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
      active: page.querySelectorAll("script, img, link, iframe, object, [src], [href]").length,
      loaded: view.performance.getEntriesByType("resource").length,
      styled: view.getComputedStyle(page.querySelector("header")).borderLeftWidth != "0px",
      text: page.body.innerText,
    };
  });
  const bytes = new TextEncoder().encode(JSON.stringify(seen));
  document.body.textContent = `@${bytes.join(" ")}@`;
};
</script>"#;

/// The text that a reader sees, once the page is known to fit a phone and to load nothing.
pub fn visible_text(page: &Path) -> String {
    let html = fs::read_to_string(page).unwrap();
    assert!(!html.contains("url(") && !html.contains("@import"));
    // Ubuntu's Chromium is a snap, which cannot see the system's temporary folder.
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let probe = folder.path().join("probe.html");
    let literal = Value::from(html).to_string().replace('<', "\\u003c");
    fs::write(&probe, PROBE.replace("PAGE", &literal)).unwrap();

    let mut chromium = Command::new(env::var_os("CHROMIUM").unwrap_or("chromium".into()));
    chromium.timeout(Duration::from_secs(300)).args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--dump-dom",
    ]);
    // SAFETY: geteuid takes no argument and cannot fail.
    if unsafe { libc::geteuid() } == 0 {
        chromium.arg("--no-sandbox");
    }
    chromium.arg(format!(
        "--user-data-dir={}",
        folder.path().join("profile").display()
    ));
    let dump = run(chromium.arg(&probe));
    let bytes = dump.ended(0).split('@').nth(1).unwrap().split(' ');
    let bytes: Vec<u8> = bytes.map(|byte| byte.parse().unwrap()).collect();
    let views: Vec<Value> = serde_json::from_slice(&bytes).unwrap();
    for view in &views {
        for count in ["overflow", "active", "loaded"] {
            assert_eq!(view[count], 0, "{count}");
        }
        assert_eq!(view["styled"], true);
    }
    views[0]["text"].as_str().unwrap().to_owned()
}

/// Writes a candidate that loses the gap 2 and puts markup in an answer and on standard error.
pub fn wrong_candidate(folder: &Path) -> String {
    let script = format!(
        "echo '{HOSTILE}' >&2\n'{}' serve | sed -u -e 's|\"gaps\":\\[1,2,3,|\"gaps\":[1,3,|' \
         -e 's|\"frobenius\":1\\([,}}]\\)|\"frobenius\":\"{HOSTILE}\"\\1|'\n",
        program("numsg").display()
    );
    let path = folder.join("wrong.sh");
    fs::write(&path, script).unwrap();
    format!("sh '{}'", path.display())
}

#[test]
fn a_passing_check_shows_the_runs_part_of_the_page() {
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("check.html");
    let arguments =
        "check --only exhaustive --genus 5 --seed 7 --prover-sample 0 --html".split(' ');
    run(command("numsg-harness").args(arguments).arg(&page)).ended(0);
    let text = visible_text(&page);
    assert!(
        text.starts_with("numsg check\n\nPassed: no divergence"),
        "{text}"
    );
    assert_has(&text, "27 cases");
    assert_has(&text, "check --seed 7");
    assert!(!text.contains("coqchk"));
}

#[test]
fn a_tables_text_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("verify.html");
    let table = format!("name;generators;genus;{HOSTILE}\n{HOSTILE};4 7;8\n\u{202e}x;3 5;5\n");
    run(command("numsg-harness")
        .args(["verify", "-", "--html"])
        .arg(&page)
        .write_stdin(table))
    .ended(1);
    let text = visible_text(&page);
    assert_has(&text, "Failed: 2 false claims");
    assert_has(&text, &format!("({HOSTILE}): genus is 9, not 8"));
    assert!(!text.contains('\u{202e}'));
}
