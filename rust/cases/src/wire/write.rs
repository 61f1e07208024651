//! Cases and errors as compact JSON.

use std::io::{self, Write};

use crate::{Case, ConditionsCase, Name, Number, Rejection};

/// Writes the member `"id":…` of a case or an answer, with no comma.
pub fn write_id(id: &str, out: &mut impl Write) -> io::Result<()> {
    out.write_all(b"\"id\":")?;
    Ok(serde_json::to_writer(out, id)?)
}

/// Writes the answer line for a rejected case, with its line ending.
pub fn write_rejection(rejection: &Rejection, out: &mut impl Write) -> io::Result<()> {
    out.write_all(b"{")?;
    if let Some(id) = &rejection.id {
        write_id(id, out)?;
        out.write_all(b",")?;
    }
    write!(out, "\"error\":\"{}\",\"message\":", rejection.code)?;
    serde_json::to_writer(&mut *out, &rejection.message)?;
    out.write_all(b"}\n")
}

/// Opens a case's object, as far as its id.
fn open(id: Option<&str>, out: &mut Vec<u8>) {
    out.push(b'{');
    if let Some(id) = id {
        write_id(id, out).expect("writing to a vector cannot fail");
        out.push(b',');
    }
}

pub(crate) fn write_family_case<N: Number>(case: &ConditionsCase<N>, out: &mut Vec<u8>) {
    open(case.id.as_deref(), out);
    out.extend_from_slice(b"\"family\":{");
    let family = &case.conditions;
    let numbers = [
        ("genus", &family.genus),
        ("frobenius", &family.frobenius),
        ("multiplicity", &family.multiplicity),
    ];
    for (key, number) in numbers {
        if let Some(number) = number {
            push_word(key, out);
            out.push(b':');
            number.push_digits(out);
            out.push(b',');
        }
    }
    if let Some(members) = &family.containing {
        push_list("containing", members, N::push_digits, out);
        out.push(b',');
    }
    if !family.avoiding.is_empty() {
        push_list("avoiding", &family.avoiding, N::push_digits, out);
        out.push(b',');
    }
    if !family.properties.is_empty() {
        let push_name = |name: &Name, out: &mut _| push_word(name.as_str(), out);
        push_list("where", &family.properties, push_name, out);
    }
    out.pop_if(|last| *last == b',');
    out.push(b'}');
    if let Some(names) = &case.ask {
        out.push(b',');
        push_list("ask", names, |name, out| push_word(name.as_str(), out), out);
    }
    out.push(b'}');
}

pub(crate) fn write_case<N: Number>(case: &Case<N>, out: &mut Vec<u8>) {
    open(case.id.as_deref(), out);
    push_list(case.form.as_str(), &case.numbers, N::push_digits, out);
    if let Some(names) = &case.ask {
        out.push(b',');
        push_list("ask", names, |name, out| push_word(name.as_str(), out), out);
    }
    if let Some(n) = &case.n {
        out.extend_from_slice(b",\"n\":");
        n.push_digits(out);
    }
    if !case.members.is_empty() {
        out.push(b',');
        push_list("members", &case.members, N::push_digits, out);
    }
    out.push(b'}');
}

/// Appends a string that needs no escape.
fn push_word(word: &str, out: &mut Vec<u8>) {
    out.push(b'"');
    out.extend_from_slice(word.as_bytes());
    out.push(b'"');
}

fn push_list<T>(key: &str, items: &[T], push: impl Fn(&T, &mut Vec<u8>), out: &mut Vec<u8>) {
    push_word(key, out);
    out.extend_from_slice(b":[");
    for (index, item) in items.iter().enumerate() {
        if index > 0 {
            out.push(b',');
        }
        push(item, out);
    }
    out.push(b']');
}
