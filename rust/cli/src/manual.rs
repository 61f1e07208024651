//! The manual page and the shells' completions, both made from the grammar.

use std::io::{self, Write};

use clap::{Arg, Command};
use clap_complete::Shell;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, italic, roman};

use crate::args::{self, EXAMPLES, EXIT_STATUS};

pub fn print_completions(shell: Shell) -> io::Result<()> {
    // The generator panics on a closed pipe, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut args::grammar(), "numsg", &mut script);
    io::stdout().write_all(&script)
}

/// One page for the program and all its subcommands.
pub fn print_page() -> io::Result<()> {
    let mut grammar = args::grammar().disable_help_subcommand(true);
    grammar.build();
    let (man, mut page) = (Man::new(grammar.clone()), Vec::new());
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    man.render_options_section(&mut page)?;

    let mut roff = Roff::new();
    roff.control("SH", ["COMMANDS"]);
    for command in grammar.get_subcommands() {
        describe(command, &grammar, &mut roff);
    }
    roff.control("SH", ["EXAMPLES"]).control("nf", []);
    for example in EXAMPLES.lines() {
        roff.text([roman(example.trim_start())]);
    }
    roff.control("fi", []);
    roff.control("SH", ["EXIT STATUS"])
        .text([roman(EXIT_STATUS)]);
    roff.control("SH", ["SEE ALSO"]);
    roff.text([
        bold("numsg-harness"),
        roman("(1), "),
        bold("numsg-oracle"),
        roman("(1)"),
    ]);
    roff.to_writer(&mut page)?;
    io::stdout().write_all(&page)
}

/// A subcommand, with the options that it does not share with the summary.
fn describe(command: &Command, top: &Command, roff: &mut Roff) {
    let mut usage = vec![bold(command.get_name())];
    for operand in command.get_positionals() {
        usage.extend([roman(" "), italic(operand.to_string())]);
    }
    let about = command.get_about().map(ToString::to_string);
    roff.control("TP", [])
        .text(usage)
        .text([roman(about.unwrap_or_default())]);

    let help = |option: &Arg| {
        option
            .get_help()
            .map(ToString::to_string)
            .unwrap_or_default()
    };
    let is_shared = |option: &Arg| top.get_arguments().any(|ours| help(ours) == help(option));
    roff.control("RS", []);
    for option in command.get_arguments() {
        if !option.is_hide_set() && option.get_id() != "help" && !is_shared(option) {
            roff.control("TP", [])
                .text([bold(option.to_string())])
                .text([roman(help(option))]);
        }
    }
    roff.control("RE", []);
}
