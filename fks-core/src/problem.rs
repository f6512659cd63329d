//! Why no table can be made.

use crate::order;

/// One mistake in the keys or the options.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// What is wrong, and the fix.
    pub message: String,
    /// The position of the key at fault, if there is one.
    pub key: Option<usize>,
    /// The position of an earlier key that the other clashes with, and a note to put there.
    pub earlier: Option<(usize, String)>,
    /// The name of the option at fault, if there is one, as the macros spell it.
    pub option: Option<&'static str>,
}

impl Problem {
    pub(crate) fn of_table(message: String) -> Self {
        Self {
            message,
            key: None,
            earlier: None,
            option: None,
        }
    }

    pub(crate) fn of_key(key: usize, message: String) -> Self {
        Self {
            key: Some(key),
            ..Self::of_table(message)
        }
    }

    pub(crate) fn of_lost_key(key: usize) -> Self {
        let message = "the finished table does not find this key, which is a fault in fks; please \
                       report it, and meanwhile set another `seed`";
        Self::of_key(key, message.into())
    }

    pub(crate) fn of_option(option: &'static str, message: String) -> Self {
        Self {
            option: Some(option),
            ..Self::of_table(message)
        }
    }

    pub(crate) fn with_earlier(self, key: usize, note: String) -> Self {
        Self {
            earlier: Some((key, note)),
            ..self
        }
    }
}

/// The problems of the whole table first, and then those of each key in turn.
pub(crate) fn in_order(problems: &[Problem]) -> Vec<Problem> {
    let rank = |problem: &Problem| problem.key.map(|key| (key as u128).into());
    let ranks: Vec<_> = problems.iter().map(rank).collect();
    let positions = order::ascending(&ranks);
    positions.iter().map(|&at| problems[at].clone()).collect()
}
