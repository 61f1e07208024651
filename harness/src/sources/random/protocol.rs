//! One case in unusual JSON, and one that is malformed in a way that the protocol names.

use numsg_cases::Form;
use serde_json::json;

use super::draw::Draw;
use super::group::Group;
use super::{question, shapes};
use crate::answer::Answer;

const IDS: [&str; 8] = [
    "a \"quoted\" id",
    "back\\slash",
    "⟨4, 7⟩ é 𝕊",
    "tab\tand\nline",
    "<b>&amp;</b>",
    "{\"error\":1}",
    "007",
    "",
];

pub fn protocol(group: &mut Group) {
    let m = group.draw.between(2, 12);
    let model = shapes::model(&shapes::any(&mut group.draw, m, 4, 4 * m));
    let form = group.draw.step_through(&Form::ALL);
    let mut case = group.describe(&model, form);
    question::any(&mut group.choices(), &mut case, Some(&model));
    let mut unusual = case.clone();
    unusual.id = Some(group.draw.pick(&IDS).to_owned());
    group.add_rewritten(unusual, Some(&model), respelt);
    let form = case.form;
    group.add_rewritten(case, None, |draw, line| malformed(draw, line, form));
}

/// The same case with other spacing, its keys in another order, and keys that engines ignore.
fn respelt(draw: &mut Draw, line: &str) -> Option<String> {
    let mut fields = fields(line)?;
    for (key, value) in [
        ("note", r#""say \"generators\":[2,3]""#),
        ("expect", r#"{"gaps":[1],"genus":1}"#),
    ] {
        if draw.one_in(3) {
            fields.push((key.to_owned(), value.to_owned()));
        }
    }
    draw.shuffle(&mut fields);
    let space = draw.pick(&["", " ", "  ", "\t"]);
    for (_, value) in fields
        .iter_mut()
        .filter(|(_, value)| value.starts_with('['))
    {
        *value = value
            .replace(',', &format!(",{space}"))
            .replace('[', &format!("[{space}"));
    }
    Some(format!("{space}{}{space}", object(&fields, space)))
}

fn malformed(draw: &mut Draw, line: &str, form: Form) -> Option<String> {
    let mut fields = fields(line)?;
    let list = fields
        .iter()
        .find(|(key, _)| key == form.as_str())?
        .1
        .clone();
    let with = |entry: &str| list.replace(']', &format!(",{entry}]"));
    let other = if form == Form::Gaps {
        Form::Generators
    } else {
        Form::Gaps
    };
    let (key, value) = match draw.step(10) {
        0 => (form.as_str(), Some(with("-3"))),
        1 => (form.as_str(), Some(with("7.5"))),
        2 => (form.as_str(), None),
        3 => (other.as_str(), Some(draw.pick(&["[]", "[1]"]).to_owned())),
        4 => ("n", Some("-1".to_owned())),
        5 => ("n", Some("2.5".to_owned())),
        6 => ("members", Some(draw.pick(&["[1,-1]", "[0.5]"]).to_owned())),
        7 => (
            draw.pick(&["generator", "Gaps", "m", "frobenius"]),
            Some("[2,3]".to_owned()),
        ),
        8 => (
            "ask",
            Some(json!(["gaps", draw.pick(&["gap", "Genus", "", "small-elements"])]).to_string()),
        ),
        // The numbers are not coprime either, and `malformed` is the error that wins.
        _ => {
            fields.retain(|(key, _)| key != form.as_str());
            ("generators", Some("[4,6,-2]".to_owned()))
        }
    };
    fields.retain(|(other, _)| other != key);
    fields.extend(value.map(|value| (key.to_owned(), value)));
    Some(object(&fields, ""))
}

fn fields(line: &str) -> Option<Vec<(String, String)>> {
    let case = Answer::parse(line).ok()?;
    let id = case.get("id").map(|id| ("id", id));
    Some(
        id.into_iter()
            .chain(case.results())
            .map(|(key, value)| (key.to_owned(), value.to_owned()))
            .collect(),
    )
}

fn object(fields: &[(String, String)], space: &str) -> String {
    let fields: Vec<_> = fields
        .iter()
        .map(|(key, value)| format!("{space}\"{key}\"{space}:{space}{value}"))
        .collect();
    format!("{{{}}}", fields.join(","))
}
