//! A column as the user names it: `3`, `2..` or a name.

use crate::error::excerpt;

/// How the user names a member's own name as a column.
pub(crate) const NAME: &str = "@name";

/// Which cells of a row are meant, counted from 0.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Position {
    One(usize),
    /// This cell and all after it, as a list.
    From(usize),
}

impl Position {
    /// Reads `3` or `2..`.
    pub(crate) fn numbered(column: &str) -> Option<Self> {
        let index = |number: &str| number.parse::<usize>().ok()?.checked_sub(1);
        match column.trim().strip_suffix("..") {
            Some(first) => index(first).map(Self::From),
            None => index(column.trim()).map(Self::One),
        }
    }

    /// Finds `column` among the `names`, or else reads it as a number.
    ///
    /// `Err` holds how many columns have the name, if more than one does.
    pub(crate) fn find(column: &str, names: &[impl AsRef<str>]) -> Result<Option<Self>, usize> {
        let mut found: Vec<_> = named(column, names).collect();
        let is_exact = |&index: &usize| names[index].as_ref() == column.trim();
        if found.iter().any(is_exact) {
            found.retain(is_exact);
        }
        match (&found[..], column.strip_suffix("..")) {
            ([index], _) => Ok(Some(Self::One(*index))),
            ([], first) => {
                let from = first.and_then(|first| named(first, names).next());
                Ok(from.map(Self::From).or(Self::numbered(column)))
            }
            (several, _) => Err(several.len()),
        }
    }

    pub(crate) fn first(self) -> usize {
        let (Self::One(index) | Self::From(index)) = self;
        index
    }

    pub(crate) fn contains(self, index: usize) -> bool {
        match self {
            Self::One(only) => index == only,
            Self::From(first) => index >= first,
        }
    }
}

/// The indices of the `names` that are `name`, whatever their letter case and padding.
pub(crate) fn named(name: &str, names: &[impl AsRef<str>]) -> impl Iterator<Item = usize> {
    let wanted = name.trim().to_lowercase();
    (0..names.len()).filter(move |&index| names[index].as_ref().trim().to_lowercase() == wanted)
}

/// The first `names` that are not empty, for a message.
pub(crate) fn list(names: &[impl AsRef<str>]) -> String {
    let mut names = (names.iter().map(AsRef::as_ref)).filter(|name| !name.is_empty());
    let mut shown: Vec<_> = (names.by_ref().take(20))
        .map(|name| format!("`{}`", excerpt(name.as_bytes())))
        .collect();
    match names.count() {
        0 => {}
        rest => shown.push(format!("and {rest} more")),
    }
    shown.join(", ")
}
