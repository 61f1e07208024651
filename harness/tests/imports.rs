//! Imports run one way, between the groups of modules in `main.rs` and between any two files.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use syn::{Item, UseTree, Visibility};

/// A path such as `judge::range`, in its parts. That of `main.rs` is empty.
type Module = Vec<String>;
type Graph = BTreeMap<Module, BTreeSet<Module>>;

#[derive(Default)]
struct Source {
    /// The paths that its code names.
    used: Vec<Module>,
    /// Those that it passes on with `pub use`.
    exported: Vec<Module>,
}

fn leaves(tree: &UseTree, prefix: &[String]) -> Vec<Module> {
    let with = |name: &syn::Ident| [prefix, &[name.to_string()]].concat();
    match tree {
        UseTree::Path(it) => leaves(&it.tree, &with(&it.ident)),
        UseTree::Name(it) => vec![with(&it.ident)],
        UseTree::Rename(it) => vec![with(&it.ident)],
        UseTree::Glob(_) => vec![prefix.to_vec()],
        UseTree::Group(it) => it.items.iter().flat_map(|it| leaves(it, prefix)).collect(),
    }
}

fn parse(text: &str) -> Source {
    let text = text.split("\n#[cfg(test)]\nmod tests").next().unwrap();
    let (mut source, mut code) = (Source::default(), Vec::from_iter(text.lines()));
    for item in syn::parse_file(text).unwrap().items {
        if let Item::Use(it) = item {
            code[it.use_token.span.start().line - 1..it.semi_token.span.end().line].fill("");
            match it.vis {
                Visibility::Inherited => source.used.extend(leaves(&it.tree, &[])),
                _ => source.exported.extend(leaves(&it.tree, &[])),
            }
        }
    }
    code.retain(|line| !line.trim().starts_with("//"));
    let words =
        (code.iter()).flat_map(|it| it.split(|c: char| !c.is_alphanumeric() && !"_:".contains(c)));
    let paths = words.filter(|word| word.contains("::"));
    (source.used).extend(paths.map(|path| path.split("::").map(String::from).collect()));
    source
}

fn read(path: &Path, module: &[String], sources: &mut BTreeMap<Module, Source>) {
    for entry in fs::read_dir(path).unwrap() {
        let path = entry.unwrap().path();
        let stem = path.file_stem().unwrap().to_str().unwrap();
        let mut module = module.to_vec();
        module.extend((!["mod", "main"].contains(&stem)).then(|| stem.to_owned()));
        if path.is_dir() {
            read(&path, &module, sources);
        } else if path.extension().is_some_and(|it| it == "rs") {
            sources.insert(module, parse(&fs::read_to_string(&path).unwrap()));
        }
    }
}

/// The file that defines what a path names. It is `from` itself for a path into another crate.
fn resolve(sources: &BTreeMap<Module, Source>, from: &Module, path: &[String]) -> Module {
    let Some((first, rest)) = path.split_first() else {
        return from.clone();
    };
    let child = [&from[..], &path[..1]].concat();
    let mut exported = sources[from].exported.iter();
    match first.as_str() {
        "crate" => resolve(sources, &Vec::new(), rest),
        "super" => resolve(sources, &from[..from.len() - 1].to_vec(), rest),
        "self" => resolve(sources, from, rest),
        _ if sources.contains_key(&child) => resolve(sources, &child, rest),
        _ => (exported.find(|it| it.last() == Some(first)))
            .map_or(from.clone(), |it| resolve(sources, from, it)),
    }
}

fn graph(sources: &BTreeMap<Module, Source>) -> Graph {
    let imports = |(module, source): (&Module, &Source)| {
        let files = source.used.iter().map(|it| resolve(sources, module, it));
        (module.clone(), files.filter(|it| it != module).collect())
    };
    sources.iter().map(imports).collect()
}

/// The files on loops, and on the ways between loops.
fn loops(mut graph: Graph) -> Vec<String> {
    loop {
        let before = graph.clone();
        graph.retain(|file, imports| {
            imports.iter().any(|it| before.contains_key(it))
                && before.values().any(|it| it.contains(file))
        });
        if graph == before {
            return graph.keys().map(|it| it.join("::")).collect();
        }
    }
}

#[test]
fn imports_run_one_way() {
    let mut sources = BTreeMap::new();
    read(Path::new("src"), &[], &mut sources);
    let graph = graph(&sources);
    let groups = include_str!("../src/main.rs").split("\n\n");
    let group = |name| {
        groups
            .clone()
            .position(|it| it.contains(&format!("mod {name};")))
    };
    for (file, imports) in graph.iter().filter(|it| !it.0.is_empty()) {
        for other in imports.iter().filter(|other| other[0] != file[0]) {
            assert!(
                group(&file[0]) < group(&other[0]),
                "{file:?} uses {other:?}"
            );
        }
    }
    assert_eq!(loops(graph), [""; 0]);
}

#[test]
fn a_loop_shows_through_an_export_and_in_a_body() {
    let files = [
        ("a", "mod b; mod c;\npub use b::B;"),
        ("a b", "fn f() { super::c::g() }"),
        ("a c", "use super::{B};"),
        ("a d", "use super::B;"),
    ];
    let sources =
        files.map(|(name, text)| (name.split(' ').map(String::from).collect(), parse(text)));
    assert_eq!(loops(graph(&sources.into())), ["a::b", "a::c"]);
}
