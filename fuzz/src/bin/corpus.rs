//! Converts between stored cases and the inputs of the fuzz target `port`.

use std::fs;
use std::io::{self, Write};

use anyhow::{Result, bail};
use numsg_cases::{Case, Form, Name};
use numsg_fuzz::{Input, Oracle, Path};

const USAGE: &str = "usage: numsg-fuzz-corpus COMMAND
  seed FOLDER FILE...   write the stored cases in the files to the folder, as inputs
  cheap FOLDER INPUT... copy to the folder the inputs that `make check` can replay at little cost
  findings INPUT...     print the inputs as stored cases, with the oracle's answers and the paths
  cases INPUT...        print the inputs as cases, sorted";

/// The longest stored case that becomes an input.
const LONGEST_SEED: usize = 4096;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let read = |file: &&str| anyhow::Ok(Input::decode(&fs::read(file)?));
    let mut lines = match &arguments[..] {
        ["seed", folder, files @ ..] => return seed(folder, files),
        ["cheap", folder, files @ ..] => return copy_cheap(folder, files),
        ["findings", files @ ..] => {
            let mut oracle = Oracle::start()?;
            let findings = files.iter().map(|file| finding(&read(file)?, &mut oracle));
            findings.collect::<Result<Vec<_>>>()?
        }
        ["cases", files @ ..] => {
            let cases = files.iter().map(|file| Ok(read(file)?.line()));
            cases.collect::<Result<_>>()?
        }
        _ => bail!(USAGE),
    };
    lines.sort();
    lines.dedup();
    Ok((lines.iter()).try_for_each(|line| writeln!(io::stdout(), "{line}"))?)
}

/// A stored case names no path, so the inputs take the paths in turn.
fn seed(folder: &str, files: &[&str]) -> Result<()> {
    fs::create_dir_all(folder)?;
    let mut count = 0;
    for file in files {
        let text = fs::read_to_string(file)?;
        let lines = text.lines().filter(|line| line.len() <= LONGEST_SEED);
        // Some stored cases are malformed on purpose, or hold numbers past 64 bits.
        for whole in lines.filter_map(|line| Case::<u64>::parse(line.as_bytes()).ok()) {
            for names in whole.names().chunks(Input::MAX_NAMES) {
                let (mut case, path) =
                    (whole.clone(), Path((count % u32::from(Path::COUNT)) as u8));
                case.ask = Some(names.to_vec());
                fs::write(
                    format!("{folder}/seed-{count}"),
                    Input {
                        case,
                        path,
                        family: 0,
                    }
                    .encode(),
                )?;
                count += 1;
            }
        }
    }
    Ok(())
}

/// `make check` sends each case down every path, and a forced thread starts once for each generator.
fn copy_cheap(folder: &str, files: &[&str]) -> Result<()> {
    let mut oracle = Oracle::start()?;
    for file in files {
        let input = Input::decode(&fs::read(file)?);
        let case = &input.case;
        let is_short = oracle
            .expect(input.line())?
            .is_some_and(|answer| answer.len() <= 10_000);
        let has_large_closure =
            || case.form != Form::Generators && case.numbers.iter().any(|&x| x > 400);
        let dimension = oracle.number(case, Name::EmbeddingDimension)?;
        if is_short && dimension.map_or_else(|| !has_large_closure(), |dimension| dimension <= 64) {
            let name = file.rsplit('/').next().unwrap_or(file);
            fs::copy(file, format!("{folder}/{name}"))?;
        }
    }
    Ok(())
}

fn finding(input: &Input, oracle: &mut Oracle) -> Result<String> {
    let mut line = input.line();
    line.pop();
    if let Some(expect) = oracle.expect(input.line())? {
        line += &format!(r#","expect":{expect}"#);
    }
    let path = input.path;
    Ok(format!(
        r#"{line},"note":"found by fuzzing numsg {path}"}}"#
    ))
}
