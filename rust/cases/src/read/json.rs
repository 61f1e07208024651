//! JSON cases in users' files. The engines' strict reader judges each, and this adds its `expect`.

use super::claim;
use super::json_text::{members, string};
use super::row::{Claim, Place, Row};
use crate::error::excerpt;
use crate::{AnyCase, ErrorCode, FamilyName, Name};

/// The row for the text of one case.
pub(super) fn row(place: Place, text: String) -> Row {
    let mut row = Row::of_case(place, AnyCase::parse(text.as_bytes()));
    row.label = match &row.case {
        Ok(case) => case.id.clone(),
        Err(rejection) => rejection.id.clone(),
    };
    if let Some((_, expect)) = members(&text).find(|(key, _)| key == "expect") {
        read_expect(expect, &mut row);
    }
    row.json = Some(text);
    row
}

fn read_expect(expect: &str, row: &mut Row) {
    if !expect.starts_with('{') {
        let found = excerpt(expect);
        row.unreadable
            .push(format!("expect is an object, not {found}"));
        return;
    }
    for (key, value) in members(expect) {
        if let Some(name) = FamilyName::parse(&key).filter(|_| row.case.is_err()) {
            match claim::of_family(name, value) {
                Ok(value) => row.family_claims.push((name, value)),
                Err(cause) => row.unreadable.push(format!("in expect, {cause}")),
            }
            continue;
        }
        let claim = match key.as_str() {
            "id" | "message" => continue,
            "error" => ErrorCode::parse(&string(value))
                .map(Claim::Error)
                .ok_or_else(|| format!("{} is no error code", excerpt(&string(value)))),
            _ => (key.parse::<Name>().map_err(|unknown| unknown.to_string()))
                .and_then(|name| claim::from_json(name, value)),
        };
        match claim {
            Ok(claim) => row.claims.push(claim),
            Err(cause) => row.unreadable.push(format!("in expect, {cause}")),
        }
    }
}
