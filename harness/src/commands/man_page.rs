//! The manual page and the shells' completions, made from the definition of the options.

use anyhow::Result;
use clap::Command;
use clap_complete::Shell;
use clap_mangen::Man;

use crate::findings::ExitCode;
use crate::output::terminal;

/// One page, with a section for each subcommand.
pub fn page(command: Command) -> Result<ExitCode> {
    let mut command = command.disable_help_subcommand(true);
    command.build();
    let (man, mut page) = (Man::new(command.clone()), Vec::new());
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    for subcommand in command.get_subcommands().filter(|each| !each.is_hide_set()) {
        let (man, mut section) = (Man::new(subcommand.clone()), Vec::new());
        man.render_synopsis_section(&mut section)?;
        man.render_description_section(&mut section)?;
        man.render_options_section(&mut section)?;
        let section = String::from_utf8(section)?.replace("\n.SH ", "\n.SS ");
        page.extend(format!(".SH {}\n{section}", subcommand.get_name().to_uppercase()).bytes());
    }
    man.render_extra_section(&mut page)?;
    terminal::print(&String::from_utf8(page)?);
    Ok(ExitCode::Agreed)
}

pub fn completions(mut command: Command, shell: Shell) -> Result<ExitCode> {
    let (name, mut script) = (command.get_name().to_owned(), Vec::new());
    clap_complete::generate(shell, &mut command, name, &mut script);
    terminal::print(&String::from_utf8(script)?);
    Ok(ExitCode::Agreed)
}
