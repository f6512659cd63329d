//! Fills in the fixed parts of the output.

/// How the output names the items of `core`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Paths {
    /// By absolute paths, which no item of the user's can capture.
    Absolute,
    /// As a person would write them, in a file that is meant to be read.
    Plain,
}

impl Paths {
    /// Appends `template` with each `$name` replaced, from `values` or else by an item of `core`.
    /// What is put in is not scanned again, so a `$` in a user's text stays there.
    pub(super) fn fill(self, template: &str, values: &[(&str, &str)], source: &mut String) {
        let mut pieces = template.split('$');
        source.extend(pieces.next());
        for piece in pieces {
            let is_end = |character: char| -> bool { !character.is_ascii_alphanumeric() };
            let (name, rest) = piece.split_at(piece.find(is_end).unwrap_or(piece.len()));
            match values.iter().find(|(known, _)| *known == name) {
                Some((_, value)) => source.push_str(value),
                None => source.push_str(&self.item(name)),
            }
            // A `~` ends a name where a letter follows it.
            source.push_str(rest.strip_prefix('~').unwrap_or(rest));
        }
    }

    /// The path of an item of `core`, or of `core` itself.
    pub(crate) fn item(self, name: &str) -> String {
        let module = match (self, name) {
            (Paths::Plain, _) => "",
            (_, "core") => "::",
            (_, "Option") => "::core::option::",
            (_, "Some" | "None") => "::core::option::Option::",
            (_, "Copy" | "Sized") => "::core::marker::",
            (_, "AsRef") => "::core::convert::",
            _ => "::core::primitive::",
        };
        format!("{module}{name}")
    }
}

/// The elements of an array, a line each.
pub(super) fn lines<T: std::fmt::Display>(
    elements: impl IntoIterator<Item = T>,
    indent: &str,
) -> String {
    use std::fmt::Write;
    let mut lines = String::new();
    for element in elements {
        writeln!(lines, "{indent}{element},").expect("a `String` takes any text");
    }
    lines
}

/// A visibility as it stands before an item.
#[cfg(feature = "files")]
pub(super) fn spaced(visibility: &str) -> String {
    match visibility {
        "" => String::new(),
        _ => format!("{visibility} "),
    }
}
