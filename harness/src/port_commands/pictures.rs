//! What the summary and the pictures must show. Of a graph or an SVG file, the layout is left open.

use anyhow::Result;
use numsg_cases::{Case, Name};

use super::answers::Values;
use super::command::joined;

/// The invariants in the summary of a semigroup with a table.
#[rustfmt::skip]
pub const SUMMARY: &[Name] = {
    use Name::*;
    &[MinimalGenerators, Multiplicity, EmbeddingDimension, Frobenius, Conductor, Genus, Type,
      WilfNumber, EliahouNumber, Elasticity, IsSymmetric, IsPseudoSymmetric, IsAlmostSymmetric,
      IsIrreducible, IsCompleteIntersection, IsTelescopic, IsMed, IsArf, Gaps, SmallElements, Apery,
      PseudoFrobenius, SpecialGaps]
};

/// The summary. A list is cut where the port has cut it.
pub fn summary(case: &Case, values: &Values, printed: &str) -> Result<String> {
    use Name::*;
    let has_table = values.contains_key(&Gaps);
    let value = |name| {
        Some(
            values
                .get(&name)?
                .trim_matches(['[', ']'])
                .replace(',', "/"),
        )
    };
    let list = |name, label: &str| {
        let entries: Vec<_> = values
            .get(&name)?
            .trim_matches(['[', ']'])
            .split(',')
            .collect();
        let line = printed.lines().find(|line| line.starts_with(label));
        let start = line.and_then(|it| it.split_once('…')).unwrap_or_default().0;
        let (shown, length) = (start.matches(", ").count(), entries.len());
        let cut = || {
            format!(
                "{}, …, {}",
                entries[..shown].join(", "),
                entries[length - 1]
            )
        };
        Some(match entries[..] {
            [""] => "none".to_owned(),
            _ if shown == 0 || shown >= length => entries.join(", "),
            _ if name == MinimalGenerators => cut(),
            _ => format!("{} ({length} in all)", cut()),
        })
    };
    let holding = |classes: &[(Name, &'static str)]| -> Vec<_> {
        let holds = |it: &&(Name, _)| values.get(&it.0).is_some_and(|value| value == "true");
        classes.iter().filter(holds).map(|it| it.1).collect()
    };
    let symmetry = holding(&[
        (IsSymmetric, "symmetric"),
        (IsPseudoSymmetric, "pseudo-symmetric"),
        (IsAlmostSymmetric, "almost symmetric"),
    ]);
    let no_symmetry = if has_table {
        "none"
    } else {
        "neither symmetric nor pseudo-symmetric"
    };
    let mut structure = holding(&[
        (IsIrreducible, "irreducible"),
        (IsCompleteIntersection, "complete intersection"),
        (IsTelescopic, "telescopic"),
        (IsMed, "MED"),
        (IsArf, "Arf"),
    ]);
    structure.extend(structure.is_empty().then_some("none"));
    let n = case.n.as_ref().map(ToString::to_string);
    let apery = format!(
        "Apéry set at {}",
        n.as_ref().unwrap_or(&values[&Multiplicity])
    );
    let listed = |label, name| (label, list(name, label));
    let rows = [
        ("multiplicity", value(Multiplicity)),
        ("embedding dimension", value(EmbeddingDimension)),
        ("Frobenius number", value(Frobenius)),
        ("conductor", value(Conductor)),
        ("genus", value(Genus)),
        ("type", value(Type)),
        ("Wilf number", value(WilfNumber)),
        ("Eliahou number", value(EliahouNumber)),
        ("elasticity", value(Elasticity)),
        (
            "symmetry",
            Some(symmetry.first().unwrap_or(&no_symmetry).to_string()),
        ),
        ("structure", has_table.then(|| structure.join(", "))),
        listed("gaps", Gaps),
        listed("small elements", SmallElements),
        listed(&apery, Apery),
        listed("pseudo-Frobenius", PseudoFrobenius),
        listed("special gaps", SpecialGaps),
    ];
    let rows =
        (rows.into_iter()).filter_map(|(label, text)| Some(format!("{label:<20} {}\n", text?)));
    let end = match has_table {
        true => grid(values)?,
        false => "\nThe rest is left out: the generators are too large for a table.\n".to_owned(),
    };
    let title = list(MinimalGenerators, "S = ").unwrap_or_default();
    Ok(format!("S = ⟨{title}⟩\n\n{}{end}", joined(rows, "")))
}

/// The numbers of the picture with their marks, in rows of the multiplicity.
fn cells(values: &Values) -> Result<Vec<Vec<String>>> {
    let (gaps, generators) = (
        numbers(values, Name::Gaps)?,
        numbers(values, Name::MinimalGenerators)?,
    );
    let is_gap = |x| gaps.binary_search(&x).is_ok();
    let m = generators[0];
    let cell = |x: usize| {
        let star = if generators.contains(&x) { '*' } else { ' ' };
        match is_gap(x) {
            true => format!(" {x} {star}"),
            false if x < m || is_gap(x - m) => format!("[{x}]{star}"),
            false => format!("({x}){star}"),
        }
    };
    let rows = 0..=gaps.last().unwrap_or(&0) / m + 1;
    Ok(rows
        .map(|row| (row * m..(row + 1) * m).map(cell).collect())
        .collect())
}

/// The picture under the summary, if it fits.
fn grid(values: &Values) -> Result<String> {
    let rows = cells(values)?;
    let width = 1 + rows.iter().flatten().last().map_or(0, String::len);
    if rows.len() > 25 || rows[0].len() * width > 120 {
        return Ok(String::new());
    }
    let line = |row: &Vec<String>| {
        joined(row.iter().map(|it| format!("{it:>width$}")), "")
            .trim_end()
            .to_owned()
    };
    let lines = joined(rows.iter().map(line), "\n");
    Ok(format!(
        "\n{lines}\n\n gap   (member)  [Apéry element]  generator*\n"
    ))
}

/// The numbers that an SVG file must hold, one on a line, with the marks of the terminal.
pub fn svg_cells(values: &Values) -> Result<String> {
    Ok(joined(cells(values)?.concat(), "\n") + "\n")
}

/// The numbers that an SVG file does hold, likewise.
pub fn read_svg(svg: &str) -> String {
    let cell = |line: &str| {
        let x = line.strip_suffix("</text>")?.rsplit('>').next()?;
        x.parse::<u64>().ok()?;
        let star = if line.contains("<circle") { '*' } else { ' ' };
        Some(match line.split("fill=\"").nth(1)?.split('"').next()? {
            "#fff" => format!(" {x} {star}\n"),
            "#333" => format!("[{x}]{star}\n"),
            _ => format!("({x}){star}\n"),
        })
    };
    svg.lines().filter_map(cell).collect()
}

/// The vertices and edges of the order on an Apéry set, or of the graph of some factorizations.
pub fn graph(values: &Values) -> Result<String> {
    let mut text = String::new();
    if let Some(json) = values.get(&Name::Factorizations) {
        let all: Vec<Vec<u64>> = serde_json::from_str(json)?;
        for (j, z) in all.iter().enumerate() {
            text += &format!("{j} [label=\"({})\"];\n", joined(z, ", "));
            for (i, y) in all[..j].iter().enumerate() {
                let shared: u64 = y.iter().zip(z).map(|(a, b)| a.min(b)).sum();
                let distance = y.iter().sum::<u64>().max(z.iter().sum()) - shared;
                text.extend((shared > 0).then(|| format!("{i} -- {j} [label={distance}];\n")));
            }
        }
    } else {
        let (apery, generators) = (
            numbers(values, Name::Apery)?,
            numbers(values, Name::MinimalGenerators)?,
        );
        for x in &apery {
            text += &format!("{x};\n");
            let steps = generators
                .iter()
                .filter(|&a| apery.binary_search(&(x + a)).is_ok());
            text.extend(steps.map(|a| format!("{x} -> {} [label=\" {a}\"];\n", x + a)));
        }
    }
    Ok(read_graph(&text))
}

/// The lines of a graph that give its vertices and edges, sorted.
pub fn read_graph(dot: &str) -> String {
    let lines = dot
        .lines()
        .map(|line| line.trim().replace("tooltip", "label") + "\n");
    let mut lines: Vec<_> = lines
        .filter(|line| line.starts_with(char::is_numeric))
        .collect();
    lines.sort_unstable();
    lines.concat()
}

fn numbers(values: &Values, name: Name) -> Result<Vec<usize>> {
    Ok(serde_json::from_str(&values[&name])?)
}
