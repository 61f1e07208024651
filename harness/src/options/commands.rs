//! The options written out again, as the commands that repeat a run or a part of it.

use numsg_cases::Name;

use super::{DEFAULT_GENUS, Options};
use crate::sources;
use crate::text;
use crate::trial::{Subject, Trial};

impl Options {
    /// The command that runs the same cases on the same engines.
    pub fn command(&self, seed: u64) -> String {
        let only = with_commas(self.only.iter().map(|part| part.as_str()));
        let mut words = [
            option("--seed", Some(seed)),
            option(
                "--cases",
                Some(self.cases).filter(|&cases| cases != sources::ROUND),
            ),
            option(
                "--genus",
                Some(self.genus).filter(|&genus| genus != DEFAULT_GENUS),
            ),
            option("--only", only),
            flag("--quick", self.quick),
            option("--ask", self.asked()),
            flag("--allow-uncompared", self.allow_uncompared),
            option("--max-number", self.max_number),
            option("--prover-sample", self.prover_sample),
            option("--corpus", self.corpus.iter().map(|path| path.display())),
        ]
        .concat();
        words = self.whole_command(words);
        shell_words::join([words, option("--shard", self.shard)].concat())
    }

    /// The command that runs this case, given on its standard input, on the same engines. It names
    /// no invariant that the case leaves out, and so passes once the fault is mended.
    pub fn replay_command(&self, trial: &Trial) -> String {
        let is_original = (self.names().iter()).all(|name| Name::ORIGINAL.contains(name));
        let ask = match trial.subject {
            _ if self.command.is_some() => self.asked(),
            Subject::Family(_) if self.has_ask() => with_commas(trial.keys()),
            _ => (self.has_ask() && !is_original).then(|| "all".to_owned()),
        };
        // Naming the huge part lets witnesses be used, and none of its own cases is wanted.
        let names_huge = self.names_huge();
        let words = [
            option(
                "--only",
                [if names_huge { "stored,huge" } else { "stored" }],
            ),
            option("--cases", names_huge.then_some(0)),
            option("--corpus", ["-"]),
            option("--ask", ask),
        ];
        shell_words::join(self.whole_command(words.concat()))
    }

    /// The command that runs the large cases of one source alone on the same engines.
    pub fn large_command(&self, source: &str) -> String {
        let words = [option("--only", [source]), option("--ask", self.asked())];
        shell_words::join(self.whole_command(words.concat()))
    }

    /// The options that say which engines run, and what they take.
    pub fn engine_options(&self) -> Vec<String> {
        [
            option("--candidate", &self.candidate),
            option("--command", &self.command),
            option("--port", self.port.iter().map(|path| path.display())),
            flag("--same-release", self.same_release),
            option("--oracle", &self.oracle),
            option(
                "--forms",
                with_commas(self.forms.iter().map(|form| form.as_str())),
            ),
            flag("--valid-only", self.valid_only),
            option("--max-generators", self.max_generators),
            flag("--allow-refusals", self.allow_refusals),
            option("--known", self.known.iter().map(|path| path.display())),
        ]
        .concat()
    }

    /// The value of `--ask`.
    fn asked(&self) -> Option<String> {
        with_commas(self.ask.iter().map(|asked| asked.as_str()))
    }

    fn whole_command(&self, cases: Vec<String>) -> Vec<String> {
        let program = vec![text::this_program(), "check".to_owned()];
        let timeout = option("--timeout", self.timeout.map(|time| time.as_secs_f64()));
        let reading = [self.columns.arguments(), self.limits.arguments()].concat();
        [program, cases, self.engine_options(), timeout, reading].concat()
    }
}

/// An option once for each of its values.
fn option(name: &str, values: impl IntoIterator<Item = impl ToString>) -> Vec<String> {
    let pairs = values
        .into_iter()
        .map(|value| [name.to_owned(), value.to_string()]);
    pairs.flatten().collect()
}

fn flag(name: &str, is_given: bool) -> Vec<String> {
    is_given.then(|| name.to_owned()).into_iter().collect()
}

fn with_commas<'a>(words: impl Iterator<Item = &'a str>) -> Option<String> {
    Some(words.collect::<Vec<_>>().join(",")).filter(|text| !text.is_empty())
}
