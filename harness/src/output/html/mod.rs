//! A report as one HTML page, with no script and nothing to load.

mod finding;
mod plot;

use anyhow::Result;
use minijinja::{Environment, UndefinedBehavior, Value, context};

use self::finding::Finding;
use self::plot::Plot;
use crate::findings::Report;
use crate::output::terminal;
use crate::text;

/// The `.html` in a name is what makes the engine escape every value.
const TEMPLATES: [(&str, &str); 6] = [
    ("page.html", include_str!("page.html")),
    ("finding.html", include_str!("finding.html")),
    ("exercised.html", include_str!("exercised.html")),
    ("proved.html", include_str!("proved.html")),
    ("trusted.html", include_str!("trusted.html")),
    ("style.css", include_str!("style.css")),
];

pub fn render(report: &Report) -> Result<String> {
    let mut templates = Environment::new();
    templates.set_trim_blocks(true);
    templates.set_lstrip_blocks(true);
    templates.set_undefined_behavior(UndefinedBehavior::SemiStrict);
    for (name, source) in TEMPLATES {
        templates.add_template(name, source)?;
    }
    templates.add_filter("thousands", text::count);
    templates.add_filter("magnitude", text::magnitude);
    templates.add_filter("counted", text::counted);
    // Escaping keeps out markup. This keeps out the characters that reorder or hide text.
    templates.set_formatter(|out, state, value| match value.as_str() {
        Some(text) if !value.is_safe() => {
            let lines: Vec<_> = text.lines().map(terminal::plain).collect();
            minijinja::escape_formatter(out, state, &Value::from(lines.join("\n")))
        }
        _ => minijinja::escape_formatter(out, state, value),
    });
    let findings: Vec<_> = report.divergences.iter().map(Finding::new).collect();
    Ok(templates.get_template("page.html")?.render(context! {
        report,
        findings,
        trouble => report.trouble(),
        known => report.known.iter().map(terminal::describe_known).collect::<Vec<_>>(),
        largest => report.tally.largest.groups(),
        plot => Plot::new(&report.tally.histogram),
    })?)
}
