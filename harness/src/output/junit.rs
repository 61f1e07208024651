//! The report as JUnit XML: a test for each source, and a failing one for each finding.

use std::collections::BTreeMap;
use std::io;

use anyhow::Result;
use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

use super::terminal;
use crate::findings::Report;
use crate::text::counted;

struct Test {
    name: String,
    /// The element that says what went wrong, its message and its text.
    problem: Option<(&'static str, String, String)>,
}

pub fn render(report: &Report) -> Result<String> {
    let tests = tests(report);
    let count = |element| {
        tests
            .iter()
            .filter(|test| {
                test.problem
                    .as_ref()
                    .is_some_and(|&(tag, ..)| tag == element)
            })
            .count()
    };
    let totals = [
        ("name", "numsg-harness".to_owned()),
        ("tests", tests.len().to_string()),
        ("failures", count("failure").to_string()),
        ("errors", count("error").to_string()),
        ("time", format!("{:.3}", report.seconds)),
    ];
    let totals = totals.each_ref().map(|(key, value)| (*key, value.as_str()));

    let mut writer = Writer::new_with_indent(Vec::new(), b' ', 2);
    writer.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    writer
        .create_element("testsuites")
        .with_attributes(totals)
        .write_inner_content(|writer| {
            let suite = writer.create_element("testsuite").with_attributes(totals);
            // The schema of Jenkins's xUnit plug-in allows this total on a suite alone.
            suite
                .with_attribute(("skipped", count("skipped").to_string().as_str()))
                .write_inner_content(|writer| {
                    tests.iter().try_for_each(|test| write_test(writer, test))?;
                    write_readings(writer, report)
                })
                .map(drop)
        })?;
    Ok(String::from_utf8(writer.into_inner())? + "\n")
}

fn tests(report: &Report) -> Vec<Test> {
    // A finding stands for cases of many sources, so with one no source is known to have passed.
    let passed = report
        .tally
        .sources
        .keys()
        .filter(|_| report.divergences.is_empty());
    let mut tests: Vec<_> = passed
        .map(|name| Test {
            name: name.clone(),
            problem: None,
        })
        .collect();
    tests.extend(
        report
            .divergences
            .iter()
            .zip(1..)
            .map(|(finding, number)| Test {
                name: format!(
                    "divergence {number}: {} ({})",
                    finding.kind,
                    counted(finding.count, "case")
                ),
                problem: Some((
                    "failure",
                    finding.message.clone(),
                    terminal::describe(finding),
                )),
            }),
    );
    let left_out = report.left_out.iter().map(|step| ("left out", step));
    let unfinished = report.stopped.iter().map(|reason| ("incomplete", reason));
    let unchecked = (report.tally.unchecked.iter()).map(|origin| ("unchecked", origin));
    tests.extend(
        left_out
            .chain(unfinished)
            .chain(unchecked)
            .map(|(label, reason)| Test {
                name: format!("{label}: {reason}"),
                problem: Some(("skipped", reason.clone(), String::new())),
            }),
    );
    tests.extend(report.known.iter().map(|known| Test {
        name: format!("known: {}", known.origin),
        problem: Some(("skipped", terminal::describe_known(known), String::new())),
    }));
    tests.extend(report.trouble().map(|trouble| Test {
        name: "the run".to_owned(),
        problem: Some(("error", trouble, report.command.clone())),
    }));
    // GitLab keeps only one test of each name.
    let mut uses = BTreeMap::new();
    for test in &mut tests {
        let count = uses.entry(test.name.clone()).or_insert(0);
        *count += 1;
        if *count > 1 {
            test.name += &format!(" ({count})");
        }
    }
    tests
}

/// How `verify` read its files, as the output of the suite.
fn write_readings(writer: &mut Writer<Vec<u8>>, report: &Report) -> io::Result<()> {
    let lines =
        (report.tables.iter().flat_map(terminal::table)).chain(report.notes.iter().cloned());
    let lines: Vec<_> = lines.map(|line| terminal::plain(&line)).collect();
    if !lines.is_empty() {
        (writer.create_element("system-out"))
            .write_text_content(BytesText::new(&lines.join("\n")))?;
    }
    Ok(())
}

fn write_test(writer: &mut Writer<Vec<u8>>, test: &Test) -> io::Result<()> {
    // XML cannot hold control characters even as references, so all text goes through `plain`.
    let name = terminal::plain(&test.name);
    let element = writer
        .create_element("testcase")
        .with_attributes([("classname", "numsg-harness"), ("name", &name)]);
    let Some((tag, message, text)) = &test.problem else {
        return element.write_empty().map(drop);
    };
    let text: Vec<_> = text.lines().map(terminal::plain).collect();
    element
        .write_inner_content(|writer| {
            let problem = writer
                .create_element(*tag)
                .with_attribute(("message", terminal::plain(message).as_str()));
            problem
                .write_text_content(BytesText::new(&text.join("\n")))
                .map(drop)
        })
        .map(drop)
}
