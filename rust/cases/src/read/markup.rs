//! Text without the emphasis and the type names that documents and programs put round numbers.

use std::borrow::Cow;

/// What is taken out, together with the bracket that closes it.
const WRAPPERS: &str = r"\textbf{|\mathbf{|\boldsymbol{|\bm{|\pmb{|\emph{|\textit{|\mathit{|\textsl{|\underline{|\boxed{|\fbox{|\text{|\textrm{|\mathrm{|\texttt{|\mathtt{|\textsf{|\mathsf{|\mbox{|\operatorname{|\num{|{\bf |{\bfseries |{\it |{\em |np.int64(|np.int32(|np.uint64(|np.float64(|np.array(|array(|Integer(|mpz(";

/// The same for commands whose text comes after this many other arguments.
const WITH_ARGUMENTS: [(&str, usize); 3] = [
    (r"\textcolor{", 1),
    (r"\colorbox{", 1),
    (r"\multicolumn{", 2),
];

/// What is taken out alone.
const SWITCHES: &str = r"\bf |\bfseries |\it |\itshape |\em |\boldmath|<b>|</b>|<strong>|</strong>|<i>|</i>|<em>|</em>";

/// The text without LaTeX's and Markdown's emphasis, and with `5` for NumPy's `np.int64(5)`.
pub(super) fn plain(text: &str) -> Cow<'_, str> {
    if !text.bytes().any(|byte| b"\\*_(".contains(&byte)) && !text.contains("</") {
        return Cow::Borrowed(text);
    }
    let mut out = String::with_capacity(text.len());
    // The depths of brackets at which wrappers opened, and Markdown's open mark with its place.
    let (mut depth, mut wrappers, mut mark) = (0_usize, Vec::new(), None);
    let mut rest = text;
    while let Some(c) = rest.chars().next() {
        let before = out.chars().next_back().unwrap_or(' ');
        if let Some(length) = wrapper(rest).filter(|_| c == '\\' || !before.is_alphanumeric()) {
            wrappers.push(depth);
            depth += 1;
            rest = &rest[length..];
            continue;
        }
        if let Some(length) = switch(rest) {
            rest = &rest[length..];
            continue;
        }
        let length = match c {
            '*' | '_' => rest.len() - rest.trim_start_matches(c).len(),
            _ => c.len_utf8(),
        };
        let (piece, after) = rest.split_at(length);
        rest = after;
        match c {
            '{' | '(' => depth += 1,
            '}' | ')' => {
                depth = depth.saturating_sub(1);
                if wrappers.pop_if(|opened| *opened == depth).is_some() {
                    continue;
                }
            }
            '*' | '_' => {
                let closes = !before.is_whitespace() && !after.starts_with(char::is_alphanumeric);
                if let Some((at, _)) = mark.take_if(|(_, open)| closes && *open == piece) {
                    out.replace_range(at..at + length, "");
                    continue;
                }
                // A lone star after a round bracket opens a comment.
                let may_open = " \t,;|$<⟨[{".contains(before) || (before == '(' && length > 1);
                if may_open && !after.starts_with(char::is_whitespace) {
                    mark = Some((out.len(), piece));
                }
            }
            _ => {}
        }
        out.push_str(piece);
    }
    Cow::Owned(out)
}

/// The length of the wrapper that opens here.
fn wrapper(rest: &str) -> Option<usize> {
    if !rest.starts_with(['\\', '{', 'n', 'a', 'I', 'm']) {
        return None;
    }
    let simple = WRAPPERS.split('|').find(|open| rest.starts_with(open));
    let coloured = || {
        Some(
            1 + switch(
                rest.strip_prefix('{')
                    .filter(|group| group.starts_with(r"\color"))?,
            )?,
        )
    };
    simple.map(str::len).or_else(coloured).or_else(|| {
        let (_, arguments) = (WITH_ARGUMENTS.iter()).find(|(open, _)| rest.starts_with(open))?;
        let start = &rest[..rest.floor_char_boundary(100)];
        Some(start.match_indices("}{").nth(arguments - 1)?.0 + 2)
    })
}

/// The length of the change of font or colour that starts here.
fn switch(rest: &str) -> Option<usize> {
    if rest.starts_with(r"\color{") || rest.starts_with(r"\cellcolor") {
        return Some(rest[..rest.floor_char_boundary(100)].find('}')? + 1);
    }
    let mut switches = rest.starts_with(['\\', '<']).then(|| SWITCHES.split('|'))?;
    switches
        .find(|switch| rest.starts_with(switch))
        .map(str::len)
}

/// A cell that holds one value, without its emphasis and the marks of mathematics or code.
pub(super) fn plain_value(cell: &str) -> String {
    let text = plain(cell);
    let text = text.trim_matches(|c: char| c == '$' || c == '`' || c.is_whitespace());
    let inside = text
        .strip_prefix(r"\(")
        .and_then(|rest| rest.strip_suffix(r"\)"));
    inside.unwrap_or(text).trim().to_owned()
}
