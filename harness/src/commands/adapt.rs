//! The engine behind `check --command`: it runs a program for each case, and reads its value.
//!
//! The harness starts it as it starts any engine, so time limits and restarts work as for those.

use std::io::{self, Read};

use anyhow::{Context, Result};
use numsg_cases::{Argument, Case, Name, Natural, Shape};
use serde_json::json;

use crate::findings::ExitCode;
use crate::judge::last_words;
use crate::options::{GENERATORS, N};
use crate::output::terminal;
use crate::text::excerpt;

/// The most output that is read: room for the longest list of the guaranteed range.
const MAX_OUTPUT: u64 = 1 << 30;
/// How much of a failing program's standard error is read.
const MAX_STDERR: u64 = 1 << 20;

#[derive(clap::Args)]
pub struct Args {
    name: Name,
    #[arg(last = true, required = true)]
    words: Vec<String>,
}

pub fn run(args: &Args) -> Result<ExitCode> {
    for line in io::stdin().lines() {
        let case = <Case>::parse(line?.as_bytes())?;
        let id = (case.id.as_ref()).map_or(String::new(), |id| format!("\"id\":{},", json!(id)));
        terminal::print(&format!("{{{id}{}}}\n", answer(args, &case)?));
    }
    Ok(ExitCode::Agreed)
}

/// The keys of the answer, after its id.
fn answer(args: &Args, case: &Case) -> Result<String> {
    let multiplicity = case.numbers.iter().filter(|x| x.to_u64() != Some(0)).min();
    let n = match case.n.as_ref().or(multiplicity) {
        Some(n) if args.name.argument() == Some(Argument::N) => n.to_string(),
        // In any other command it may be the program's own text.
        _ => N.to_owned(),
    };
    let generators: Vec<_> = case.numbers.iter().map(Natural::to_string).collect();
    let line = generators.join(" ");
    let words = args.words[1..].iter().flat_map(|word| match word.as_str() {
        GENERATORS => generators.clone(),
        _ => vec![word.replace(GENERATORS, &line).replace(N, &n)],
    });
    let mut program = duct::cmd(&args.words[0], words).unchecked();
    program = match args.words.iter().any(|word| word.contains(GENERATORS)) {
        true => program.stdin_null(),
        false => program.stdin_bytes(line + "\n"),
    };
    let stderr = tempfile::tempfile()?;
    let running = (program.stderr_file(stderr.try_clone()?).reader())
        .with_context(|| format!("cannot start {}", args.words[0]))?;
    let mut output = Vec::new();
    (&running).take(MAX_OUTPUT).read_to_end(&mut output)?;
    let (exception, message) = match running.try_wait()?.map(|ended| ended.status) {
        Some(status) if status.success() => {
            let text = String::from_utf8_lossy(&output);
            let value = to_json(text.trim(), args.name.shape());
            let value = value.unwrap_or_else(|| json!(excerpt(text.trim(), 200)).to_string());
            return Ok(format!("\"{}\":{value}", args.name));
        }
        Some(status) => {
            let text = read_from_start(stderr)?;
            (format!("{status} {}", last_words(&text)), text)
        }
        None => {
            running.kill()?;
            ("endless output".to_owned(), String::new())
        }
    };
    let (exception, message) = (
        json!(exception.trim_end()),
        json!(excerpt(message.trim(), 2000)),
    );
    Ok(format!("\"exception\":{exception},\"message\":{message}"))
}

fn read_from_start(mut file: std::fs::File) -> io::Result<String> {
    let mut bytes = Vec::new();
    io::Seek::rewind(&mut file)?;
    file.take(MAX_STDERR).read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// A value as programs print it: an integer, `true` or `false` in any case, or a list with any
/// brackets or none, whose entries are separated by commas or white space.
fn to_json(text: &str, shape: Shape) -> Option<String> {
    match shape {
        Shape::Natural | Shape::Integer => {
            let digits = text.strip_prefix('-').unwrap_or(text);
            let number: Natural = digits.parse().ok()?;
            Some(format!("{}{number}", &text[..text.len() - digits.len()]))
        }
        Shape::Boolean => {
            Some(text.to_lowercase()).filter(|word| word == "true" || word == "false")
        }
        Shape::Set(entry) | Shape::Sequence(entry) => {
            let brackets = [('[', ']'), ('{', '}'), ('(', ')')].into_iter();
            let inside =
                (brackets.filter_map(|(a, b)| text.strip_prefix(a)?.strip_suffix(b))).next();
            let mut depth = 0;
            let entries = inside.unwrap_or(text).split(|c: char| {
                depth += i32::from("[{(".contains(c)) - i32::from("]})".contains(c));
                depth == 0 && (c == ',' || c.is_whitespace())
            });
            let mut json = String::from("[");
            for (index, text) in entries.filter(|entry| !entry.is_empty()).enumerate() {
                json.extend((index > 0).then_some(','));
                json += &to_json(text, *entry)?;
            }
            Some(json + "]")
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_read_as_programs_print_them() {
        let read = |text, name: Name| to_json(text, name.shape());
        for list in [
            "1 2 5",
            "[ 1, 2, 5 ]",
            "{1,2,5}",
            "(1, 2, 5,)",
            "1\r\n2\r\n5",
        ] {
            assert_eq!(read(list, Name::Gaps).unwrap(), "[1,2,5]");
        }
        assert_eq!(read("", Name::Gaps).unwrap(), "[]");
        assert_eq!(read("-1", Name::Frobenius).unwrap(), "-1");
        assert_eq!(read("True", Name::IsSymmetric).unwrap(), "true");
        for wrong in ["", "4.0", "1e3", "4 5", "[4]", "F = 4"] {
            assert_eq!(read(wrong, Name::Frobenius), None, "{wrong}");
        }
        assert_eq!(read("[1, [2]]", Name::Gaps), None);
    }
}
