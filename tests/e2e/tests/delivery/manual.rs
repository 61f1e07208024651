//! The manual's examples and links.
//!
//! In a `console` block a line that begins with `$ ` is a command, and the lines after it are what
//! it prints. There `...` stands for any text within a line, or alone for any lines.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use numsg_e2e::{program, root};
use tempfile::TempDir;

/// The pages whose examples are run.
const PAGES: &[&str] = &[
    "README.md",
    "docs/cli.md",
    "docs/families.md",
    "docs/format.md",
    "docs/huge.md",
    "docs/other-implementations.md",
];

fn blocks<'a>(page: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    let fenced = page.split("```").skip(1).step_by(2);
    fenced.filter_map(move |block| block.strip_prefix(language))
}

fn line_fits(shown: &str, printed: &str) -> bool {
    let Some((start, rest)) = shown.split_once("...") else {
        return shown == printed;
    };
    printed.strip_prefix(start).is_some_and(|printed| {
        (0..=printed.len()).any(|skip| printed.get(skip..).is_some_and(|end| line_fits(rest, end)))
    })
}

fn fits(shown: &[&str], printed: &[&str]) -> bool {
    match (shown, printed) {
        ([], _) => printed.is_empty(),
        (["...", rest @ ..], _) => (0..=printed.len()).any(|skip| fits(rest, &printed[skip..])),
        ([line, rest @ ..], [first, end @ ..]) => line_fits(line, first) && fits(rest, end),
        (_, []) => false,
    }
}

#[test]
fn a_changed_number_does_not_fit() {
    assert!(fits(&["a 1 in ... s", "..."], &["a 1 in 2.5 s", "b", "c"]));
    assert!(!fits(&["a 2 in ... s", "..."], &["a 1 in 2.5 s", "b"]));
    assert!(!fits(&["a"], &["a", "b"]));
}

#[test]
fn the_examples_print_what_the_manual_shows() {
    let mut path = vec![program("numsg-harness").parent().unwrap().to_owned()];
    path.extend(env::split_paths(&env::var_os("PATH").unwrap()));
    let folder = TempDir::new().unwrap();
    std::os::unix::fs::symlink(root().join("adapters"), folder.path().join("adapters")).unwrap();
    for name in PAGES {
        let page = fs::read_to_string(root().join(name)).unwrap();
        let examples = blocks(&page, "console").flat_map(|block| block.split("\n$ ").skip(1));
        let examples: Vec<_> = examples.collect();
        assert!(!examples.is_empty(), "{name} has no example");
        for example in examples {
            let lines: Vec<_> = example.trim_end().lines().collect();
            let mut shell = Command::new("bash");
            shell.args(["-c", &format!("exec 2>&1; {}", lines[0])]);
            shell.env("PATH", env::join_paths(&path).unwrap());
            shell.env("PYTHONDONTWRITEBYTECODE", "1");
            let printed = shell.current_dir(folder.path()).output().unwrap().stdout;
            let printed = String::from_utf8(printed).unwrap();
            let printed_lines: Vec<_> = printed.trim_end().lines().collect();
            assert!(
                fits(&lines[1..], &printed_lines),
                "{name} shows\n$ {example}\nand it prints\n{printed}"
            );
        }
    }
}

fn pages() -> Vec<PathBuf> {
    let docs = fs::read_dir(root().join("docs")).unwrap();
    let docs = docs.map(|entry| entry.unwrap().path());
    docs.filter(|path| path.extension().is_some_and(|end| end == "md"))
        .collect()
}

#[test]
fn the_readme_lists_every_page_and_every_link_leads_somewhere() {
    let readme = fs::read_to_string(root().join("README.md")).unwrap();
    for page in pages() {
        let link = format!("(docs/{})", page.file_name().unwrap().display());
        assert!(readme.contains(&link), "the README lacks {link}");
    }
    for page in pages().into_iter().chain([root().join("README.md")]) {
        let text = fs::read_to_string(&page).unwrap();
        let prose = text.split('`').step_by(2);
        for link in prose.flat_map(|text| text.split("](").skip(1)) {
            let target = link.split([')', '#']).next().unwrap();
            let found = target.contains("://") || page.parent().unwrap().join(target).exists();
            assert!(found, "{} links to {target}", page.display());
        }
    }
}

#[test]
fn the_readmes_rust_example_is_the_librarys_doctest() {
    let readme = fs::read_to_string(root().join("README.md")).unwrap();
    let example = blocks(&readme, "rust\n").next().unwrap();
    let library = fs::read_to_string(root().join("rust/numsg/src/lib.rs")).unwrap();
    let doctest = library.replace("//! ", "").replace("//!", "");
    assert!(doctest.contains(example), "it is not the crate's doctest");
}
