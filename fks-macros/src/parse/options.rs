//! The options of a table: `#![seed = 7]` in the macros, `#[fks(seed = 7)]` in the derive.

use fks_core::generate::{Case, Key, Options};
use proc_macro2::{Ident, Span, TokenTree};

use super::literal::{self, Unsigned};
use super::tokens::{comma_separated, fragment_contents, inner_attribute, is_punct, to_vec};
use super::{Errors, Location, key};

/// The names of the options that every table takes.
pub(super) const TABLE_OPTIONS: [&str; 9] = [
    "ignore_ascii_case",
    "ignore_case",
    "layout",
    "seed",
    "load",
    "threshold",
    "alpha",
    "beta",
    "gamma",
];

/// The options, and where each was set.
#[derive(Default)]
pub(crate) struct OptionList {
    pub(crate) values: Options,
    locations: Vec<(String, Location)>,
    /// Whether `ranges` is an option here.
    takes_ranges: bool,
}

/// `name`, `name = value` or `without(a, b)`.
pub(super) struct Setting {
    pub(super) name: String,
    pub(super) location: Location,
    value: Option<Vec<TokenTree>>,
}

/// For tokens after the first key: if they start with `#![..]`, reports it and returns the rest.
pub(super) fn skip_misplaced<'a>(
    tokens: &'a [TokenTree],
    errors: &mut Errors,
) -> Option<&'a [TokenTree]> {
    let (brackets, rest) = inner_attribute(tokens)?;
    errors.add(
        brackets.span(),
        "options come first; move this before the first key",
    );
    Some(rest)
}

impl OptionList {
    /// The list of `fks_set!` or `fks_map!`, with no option set yet.
    pub(super) fn of_table() -> Self {
        Self {
            takes_ranges: true,
            ..Self::default()
        }
    }

    /// Takes the inner attributes at the start of `tokens`, and returns the rest.
    pub(crate) fn take<'a>(
        &mut self,
        mut tokens: &'a [TokenTree],
        errors: &mut Errors,
    ) -> &'a [TokenTree] {
        while let Some((brackets, rest)) = inner_attribute(tokens) {
            for setting in Setting::list(&to_vec(brackets.stream()), brackets.span(), errors) {
                // These make another type, so they are not offered in place of an unknown option.
                let known: &[&str] = match setting.name.as_str() {
                    "filter" | "packed" => &["filter", "packed"],
                    "ranges" if self.takes_ranges => &["ranges"],
                    _ => &TABLE_OPTIONS,
                };
                self.apply(&setting, known, errors);
            }
            tokens = rest;
        }
        tokens
    }

    /// Where the option of this name was set.
    pub(crate) fn location(&self, name: &str) -> Option<Location> {
        let mut locations = self.locations.iter();
        locations
            .find(|(set, _)| set == name)
            .map(|(_, location)| *location)
    }

    /// Reports the option `packed`, where `what` has no values for it.
    pub(crate) fn refuse_packed(&mut self, what: &str, errors: &mut Errors) {
        if let Some(location) = self.location("packed") {
            let message =
                format!("`packed` is for the values of a map, and {what} has none; remove it");
            errors.add(location, message);
            self.values.packed = false;
        }
    }

    /// Applies one setting. `known` are the names to offer in place of an unknown one.
    pub(super) fn apply(&mut self, setting: &Setting, known: &[&str], errors: &mut Errors) {
        if !self.record(setting, known, errors) {
            return;
        }
        let options = &mut self.values;
        match setting.name.as_str() {
            "ignore_ascii_case" | "ignore_case" if options.case != Case::Sensitive => errors.add(
                setting.location,
                "`ignore_case` covers `ignore_ascii_case`; keep one of the two",
            ),
            "ignore_ascii_case" => {
                setting.expect_no_value(errors);
                options.case = Case::IgnoreAscii;
            }
            "ignore_case" => {
                setting.expect_no_value(errors);
                options.case = Case::IgnoreUnicode;
            }
            "layout" => match setting
                .string("dense", errors)
                .map(|(name, _)| name.parse())
            {
                Some(Ok(layout)) => options.layout = layout,
                Some(Err(message)) => errors.add(setting.value_location(), message),
                None => {}
            },
            "seed" => options.seed = setting.number(WHOLE_64, errors).unwrap_or_default(),
            "filter" => options.filter = setting.number(WHOLE_32, errors),
            "packed" => {
                setting.expect_no_value(errors);
                options.packed = true;
            }
            "ranges" => setting.expect_no_value(errors),
            "threshold" => options.threshold = setting.number(WHOLE_32, errors),
            "load" => options.load = setting.number(REAL, errors),
            "alpha" => options.alpha = setting.number(REAL, errors),
            "beta" => options.beta = setting.number(REAL, errors),
            "gamma" => options.gamma = setting.number(REAL, errors),
            _ => {}
        }
    }

    /// Records a setting, and says whether it is a known one that has not come before.
    pub(super) fn record(
        &mut self,
        setting: &Setting,
        known: &[&str],
        errors: &mut Errors,
    ) -> bool {
        let name = setting.name.as_str();
        if !known.contains(&name) {
            let known = known.join("`, `");
            errors.add(
                setting.location,
                format!("unknown option `{name}`; the options here are `{known}`"),
            );
            return false;
        }
        if self.location(name).is_some() {
            errors.add(
                setting.location,
                format!("`{name}` is set twice; remove one"),
            );
            return false;
        }
        self.locations.push((name.into(), setting.location));
        true
    }
}

const WHOLE_64: &str = "a whole number that fits `u64`";
const WHOLE_32: &str = "a whole number that fits `u32`";
const REAL: &str = "a positive number";

impl Setting {
    /// The settings between commas.
    pub(super) fn list(tokens: &[TokenTree], fallback: Span, errors: &mut Errors) -> Vec<Setting> {
        let mut settings = Vec::new();
        for run in comma_separated(tokens) {
            let run = fragment_contents(run);
            let location = Location::of(&run, fallback);
            let (name, value) = match run.as_slice() {
                [TokenTree::Ident(name)] => (name.to_string(), None),
                [TokenTree::Ident(name), equals, value @ ..] if is_punct(equals, '=') => {
                    (name.to_string(), Some(fragment_contents(value)))
                }
                [TokenTree::Ident(name), list @ TokenTree::Group(_)] if name == "without" => {
                    (name.to_string(), Some(vec![list.clone()]))
                }
                _ => {
                    errors.add(location, "an option is written `name` or `name = value`");
                    continue;
                }
            };
            settings.push(Setting {
                name,
                location,
                value,
            });
        }
        settings
    }

    /// Reports a value on an option that takes none, as in `skip = true`.
    pub(super) fn expect_no_value(&self, errors: &mut Errors) {
        if self.value.is_some() {
            errors.add(
                self.location,
                format!("`{}` takes no value; write its name alone", self.name),
            );
        }
    }

    /// The value as a string, and its location.
    pub(super) fn string(&self, example: &str, errors: &mut Errors) -> Option<(String, Location)> {
        let value = self.value.as_deref().unwrap_or_default();
        let parsed = key::parse(value, self.location.start, &mut Errors::default());
        if let Some(Key::Str(string)) = parsed.map(|parsed| parsed.key) {
            return Some((string, self.value_location()));
        }
        let name = &self.name;
        errors.add(
            self.location,
            format!("`{name}` takes a string, as in `{name} = \"{example}\"`"),
        );
        None
    }

    /// The value as the name of a new type.
    pub(super) fn type_name(&self, example: &str, errors: &mut Errors) -> Option<Ident> {
        match self.value.as_deref() {
            Some([TokenTree::Ident(name)]) if name != "Self" && name != "_" => Some(name.clone()),
            _ => {
                let name = &self.name;
                let message =
                    format!("`{name}` takes a new type's name, as in `{name} = {example}`");
                errors.add(self.location, message);
                None
            }
        }
    }

    /// The names in the list of `without(a, b)`.
    pub(super) fn names(&self, example: &str, errors: &mut Errors) -> Vec<Ident> {
        let message = format!("`{0}` takes names, as in `{0}({example})`", self.name);
        let Some([TokenTree::Group(list)]) = self.value.as_deref() else {
            errors.add(self.location, message);
            return Vec::new();
        };
        let mut names = Vec::new();
        for run in comma_separated(&to_vec(list.stream())) {
            match fragment_contents(run).as_slice() {
                [TokenTree::Ident(name)] => names.push(name.clone()),
                _ => errors.add(Location::of(run, list.span()), &message),
            }
        }
        names
    }

    fn number<N: std::str::FromStr>(&self, expected: &str, errors: &mut Errors) -> Option<N> {
        let digits = match self.value.as_deref() {
            Some([TokenTree::Literal(literal)]) => match literal::parse(literal) {
                Some((sign, Unsigned::Integer(whole))) => {
                    Some(sign.to_owned() + &literal::decimal(&whole))
                }
                Some((sign, Unsigned::Float(real))) => {
                    Some(sign.to_owned() + &real.number_part().replace('_', ""))
                }
                _ => None,
            },
            _ => None,
        };
        let number = digits.and_then(|digits| digits.parse().ok());
        if number.is_none() {
            let name = &self.name;
            errors.add(
                self.location,
                format!("`{name}` takes {expected}, as in `{name} = 2`"),
            );
        }
        number
    }

    fn value_location(&self) -> Location {
        Location::of(
            self.value.as_deref().unwrap_or_default(),
            self.location.start,
        )
    }
}
