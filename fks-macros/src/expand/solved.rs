//! The way to the core and back: its problems become errors, and its text becomes tokens.

use fks_core::generate::{Key, Options, Problem, Table, check};
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::quote;

use super::declared;
use crate::parse::entries::Keys;
use crate::parse::options::OptionList;
use crate::parse::{Errors, Location};

/// Makes the table of `keys.values`, which it takes, unless there is any error, old or new.
pub(super) fn table(keys: &mut Keys, options: &OptionList, errors: &mut Errors) -> Option<Table> {
    checked(keys, options, errors, Table::new)
}

/// What `make` makes of `keys.values`, which it takes, unless there is any error, old or new.
pub(super) fn checked<T>(
    keys: &mut Keys,
    options: &OptionList,
    errors: &mut Errors,
    make: impl FnOnce(Vec<Key>, &Options) -> Result<T, Vec<Problem>>,
) -> Option<T> {
    declared::widen_mixed(keys);
    let problems = if errors.is_empty() {
        match make(std::mem::take(&mut keys.values), &options.values) {
            Ok(table) => return Some(table),
            Err(problems) => problems,
        }
    } else {
        check(&keys.values, &options.values)
    };
    report(problems, &keys.locations, options, errors);
    None
}

/// Makes an error of each problem, at its option or at its key's place in `locations`.
pub(super) fn report(
    problems: Vec<Problem>,
    locations: &[Location],
    options: &OptionList,
    errors: &mut Errors,
) {
    for problem in problems {
        let at_key: Option<Location> = problem.key.map(|key: usize| locations[key]);
        let at_option: Option<Location> =
            problem.option.and_then(|name: &str| options.location(name));
        errors.add(
            at_key.or(at_option).unwrap_or(Span::call_site().into()),
            problem.message,
        );
        if let Some((earlier, note)) = problem.earlier {
            errors.add(locations[earlier], note);
        }
    }
}

/// The emitter's expression `set`, with the keys that it needs and the checks of their ranges.
pub(super) fn typed(set: &str, values: &[Key], keys: &Keys) -> TokenStream {
    let (set, expressions) = (tokens(set), &keys.expressions);
    let slice = quote!(const { &[#(#expressions),*] });
    let (slice, set) = match values.first() {
        None | Some(Key::Str(_)) => return set,
        Some(Key::Bytes(_)) if expressions.is_empty() => {
            return declared::retyped(&set, values, &quote!(__fks_type.in_text()));
        }
        Some(Key::Bytes(_)) => (
            quote!(__fks_type.keys(#slice)),
            declared::retyped(&set, values, &quote!(__fks_keys)),
        ),
        Some(first) if declared::is_open(first) => (quote!(__fks_type.keys(#slice)), set),
        Some(_) => (slice, set),
    };
    let checks = range_checks(values, keys);
    quote!({
        let __fks_keys = #slice;
        let __fks_set = #set;
        #(#checks)*
        __fks_set
    })
}

/// Statements that check the integers among `values` against the type of `__fks_set`.
pub(super) fn range_checks(values: &[Key], keys: &Keys) -> Vec<TokenStream> {
    let checks = declared::range_checks(values).into_iter();
    (checks.map(|check| relocated(tokens(&check.source), keys.locations[check.key].start)))
        .collect()
}

/// `set` evaluated at compile time wherever it stands, with `__fks` in scope.
pub(super) fn constant(crate_path: &TokenTree, set: &TokenStream) -> TokenStream {
    quote!(const { use #crate_path::__private as __fks; #set })
}

/// The emitter's output as tokens.
pub(super) fn tokens(source: &str) -> TokenStream {
    const VALID: &str = "the emitter writes valid tokens";
    // proc-macro2 would first lex it all itself, unoptimised, and a table can be megabytes.
    if proc_macro::is_available() {
        source
            .parse::<proc_macro::TokenStream>()
            .expect(VALID)
            .into()
    } else {
        source.parse().expect(VALID)
    }
}

/// Makes errors in `tokens` point at `location`, without changing what their names mean.
pub(super) fn relocated(tokens: TokenStream, location: Span) -> TokenStream {
    let relocate = |mut token: TokenTree| -> TokenTree {
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), relocated(group.stream(), location)).into();
        }
        token.set_span(Span::call_site().located_at(location));
        token
    };
    tokens.into_iter().map(relocate).collect()
}
