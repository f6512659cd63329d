//! What is wrong, before it is known where.

use std::fmt;

/// What an error is about, for code that picks a remedy. No code searches a message's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(dead_code, reason = "only the command picks remedies")]
pub(crate) enum Kind {
    /// A key is missing, empty or outside its type, so `--skip-bad-keys` would leave it out.
    BadKey,
    /// A key is repeated, and no `--duplicates` says what to do.
    DuplicateKey,
    /// A record lacks the column of its value.
    MissingValue,
    /// Text such as `00E9` looks hexadecimal, and `--hex` does not name its column.
    NeedsHex,
    /// Text such as `none` is in a column that `--hex` names.
    NotHex,
    /// Text such as `0073 0073` has several hexadecimal numbers, and its type holds one.
    SeveralNumbers,
}

/// A message with its kinds. Most have none, and `0073 0073` as a `char` key has two.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Fault {
    pub(crate) message: String,
    pub(crate) kinds: Vec<Kind>,
}

impl Kind {
    /// The fault that `message` describes, with this kind added.
    pub(crate) fn of(self, message: impl Into<Fault>) -> Fault {
        let mut fault = message.into();
        fault.kinds.push(self);
        fault
    }
}

impl Fault {
    pub(crate) fn is(&self, kind: Kind) -> bool {
        self.kinds.contains(&kind)
    }
}

impl From<String> for Fault {
    fn from(message: String) -> Self {
        let kinds = Vec::new();
        Self { message, kinds }
    }
}

impl From<&str> for Fault {
    fn from(message: &str) -> Self {
        message.to_owned().into()
    }
}

impl From<Fault> for String {
    fn from(fault: Fault) -> Self {
        fault.message
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

/// Leaves the kinds out, because they are private and a user can debug-print a `Diagnostic`.
impl fmt::Debug for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message.fmt(formatter)
    }
}
