//! A table of which some keys are constants. `fks` has the other half, in `constants/`.

use fks_core::generate::{Key, check, emit};
use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;

use super::solved;
use crate::parse::Errors;
use crate::parse::entries::Keys;
use crate::parse::options::OptionList;

/// What [`super::keys::set`] gives, for such keys.
pub(super) fn set(
    keys: &Keys,
    options: &OptionList,
    errors: &mut Errors,
) -> Option<(TokenStream, Vec<usize>)> {
    let expressions = in_order(keys);
    let names: Vec<_> = expressions.iter().map(TokenStream::to_string).collect();
    // Only in a block of its own does a borrow such as `&[code(1), 0]` last for ever.
    let lasting = |(expression, name): (&TokenStream, &String)| match name.contains('&') {
        true => quote!(const { #expression }),
        false => expression.clone(),
    };
    let expressions: Vec<_> = expressions.iter().zip(&names).map(lasting).collect();
    let solve = emit::solve_constants(&names, &options.values);
    // The literals' own mistakes are reported at their tokens.
    let problems = match &solve {
        Ok(_) if keys.values.is_empty() => Vec::new(),
        Ok(_) => check(&keys.values, &options.values),
        Err(problems) => problems.clone(),
    };
    solved::report(problems, &keys.locations, options, errors);
    let solve = solved::tokens(&solve.ok().filter(|_| errors.is_empty())?);
    let checks = solved::range_checks(&keys.values, keys);
    // The declared type reaches each block as in `declared`. Keys of no known type are `i32`.
    let set = quote!({
        let __fks_type = __fks::KeyType::UNKNOWN;
        if false {
            __fks_type.declared()
        } else {
            #[allow(long_running_const_eval)]
            let __fks_solved = __fks_type.solved(const { &{
                let __fks_type = __fks::KeyType::UNKNOWN;
                if false {
                    __fks_type.declared()
                } else {
                    use __fks::{Settle as _, Unsupported as _};
                    let __fks_keys = __fks_type.constants([#(#expressions),*]);
                    let _ = || (&__fks_type.or(0_i32)).__fks_settle();
                    __fks_keys.#solve
                }
            } });
            let __fks_set = __fks_solved.set();
            #(#checks)*
            __fks_set
        }
    });
    Some((set, (0..names.len()).collect()))
}

/// An expression for each key, literal or not, in the order of declaration.
fn in_order(keys: &Keys) -> Vec<TokenStream> {
    let mut literals = keys.values.iter().enumerate().map(|(position, key)| {
        let mut literal = match key {
            Key::Str(string) => Literal::string(string),
            Key::Bytes(bytes) => Literal::byte_string(bytes),
            _ => return keys.expressions.get(position).cloned().unwrap_or_default(),
        };
        literal.set_span(keys.locations[position].start);
        TokenTree::from(literal).into()
    });
    let mut expressions = Vec::new();
    for constant in &keys.constants {
        expressions.extend(
            literals
                .by_ref()
                .take(constant.position - expressions.len()),
        );
        expressions.push(constant.expression.clone());
    }
    expressions.extend(literals);
    expressions
}
