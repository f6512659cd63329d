//! The input of `#[derive(Keywords)]`.

mod attributes;
mod generics;
pub(crate) mod item;
mod rename;

use fks_core::generate::Key;
use fks_core::generate::emit::{DerivedItem, OtherVariant, Variant, WordStorage};
use proc_macro2::{Ident, TokenStream, TokenTree};

use self::attributes::{EnumOptions, Role, VariantOptions};
use self::item::{Attribute, Item};
use super::Errors;
use super::entries::Keys;
use super::tokens::{is_ident, is_punct, to_stream};

/// An enum, as the emitter needs it.
pub(crate) struct KeywordEnum {
    pub(crate) options: EnumOptions,
    pub(crate) variants: Vec<Variant>,
    /// The positions of the variants that have fields.
    pub(crate) with_fields: Vec<usize>,
    /// The variant marked `other`, and the type of its field.
    pub(crate) other: Option<(OtherVariant, TokenStream)>,
    pub(crate) keys: Keys,
    /// The position of each key's variant.
    pub(crate) entries: Vec<usize>,
    /// Whether the enum or any of its variants is `#[deprecated]`.
    pub(crate) deprecated: bool,
}

pub(crate) fn parse(input: &Item, errors: &mut Errors) -> KeywordEnum {
    let mut parsed = KeywordEnum {
        options: EnumOptions::parse(&input.attributes, errors),
        variants: Vec::new(),
        with_fields: Vec::new(),
        other: None,
        keys: Keys::default(),
        entries: Vec::new(),
        deprecated: is_deprecated(&input.attributes),
    };
    if input.variants.is_none() {
        let message = "`Keywords` is for an enum; for other values use `fks_map!`";
        errors.add(input.name.span(), message);
    }
    for variant in input.variants.iter().flatten() {
        parsed.add(variant, errors);
    }
    parsed.check_error_name(&input.name, errors);
    parsed
}

/// An identifier as it must be written in this crate's edition, where `gen` is reserved.
pub(crate) fn source_name(ident: &Ident) -> String {
    if ident == "gen" {
        "r#gen".into()
    } else {
        ident.to_string()
    }
}

impl KeywordEnum {
    fn add(&mut self, variant: &item::ParsedVariant, errors: &mut Errors) {
        let (name, position) = (&variant.name, self.variants.len());
        self.deprecated |= is_deprecated(&variant.attributes);
        self.check_for_clash(name, errors);
        let options = VariantOptions::parse(&variant.attributes, errors);
        let (word, location) =
            (options.rename).unwrap_or_else(|| (self.options.spell(name), name.span().into()));
        self.variants.push(Variant {
            name: source_name(name),
            spelling: format!("{}{word}", self.options.prefix),
        });
        if variant.fields.is_some() {
            self.with_fields.push(position);
        }
        match options.role {
            Role::Keyword => {
                if variant.fields.is_some() {
                    errors.add(name.span(), KEYWORD_WITH_FIELDS);
                }
                for (word, location) in [(word, location)].into_iter().chain(options.aliases) {
                    (self.keys.values).push(Key::Str(format!("{}{word}", self.options.prefix)));
                    self.keys.locations.push(location);
                    self.entries.push(position);
                }
            }
            Role::Skipped => {}
            Role::Other => self.set_other(variant, position, errors),
        }
    }

    fn set_other(&mut self, variant: &item::ParsedVariant, position: usize, errors: &mut Errors) {
        match variant.fields.as_deref() {
            _ if self.other.is_some() => errors.add(variant.name.span(), SECOND_OTHER),
            Some([field]) => {
                let other = OtherVariant {
                    position,
                    field: field.name.as_ref().map(source_name),
                    storage: word_storage(&field.field_type),
                };
                self.other = Some((other, to_stream(&field.field_type)));
            }
            _ => errors.add(variant.name.span(), OTHER_NEEDS_ONE_FIELD),
        }
    }

    /// A variant would hide a method or a constant of the same name, so that item is left out.
    fn check_for_clash(&mut self, variant: &Ident, errors: &mut Errors) {
        let name = variant.to_string();
        let name = name.trim_start_matches("r#");
        if DerivedItem::PRIVATE_NAMES.contains(&name) {
            let message = format!("the derive adds a private `{name}`; rename this variant");
            errors.add(variant.span(), message);
        }
        if let Some(&(item, _)) = DerivedItem::ALL.iter().find(|(_, known)| name == *known)
            && !item.is_trait()
        {
            self.options.left_out.push(item);
        }
    }

    fn check_error_name(&mut self, enum_name: &Ident, errors: &mut Errors) {
        let Some(error) = &self.options.error else {
            return;
        };
        let message = if self.options.left_out.contains(&DerivedItem::FromStr) {
            "`error` names the error of `FromStr`, which is left out; remove one of the two"
        } else if self.other.is_some() {
            "with an `other` variant parsing cannot fail; remove `error`"
        } else if error == enum_name {
            "the error is declared beside the enum; give it another name"
        } else {
            return;
        };
        errors.add(error.span(), message);
        self.options.error = None;
    }
}

/// How a field of this type takes a word, judged by how the type is written.
fn word_storage(field_type: &[TokenTree]) -> WordStorage {
    let path = field_type.split(|token| is_punct(token, '<')).next();
    match path.unwrap_or_default() {
        [first, ..] if is_punct(first, '&') => WordStorage::Borrowed,
        [.., last] if is_ident(last, "Cow") => WordStorage::Cow,
        _ => WordStorage::Owned,
    }
}

fn is_deprecated(attributes: &[Attribute]) -> bool {
    (attributes.iter()).any(|attribute| attribute.arguments("deprecated").is_some())
}

const KEYWORD_WITH_FIELDS: &str = "a keyword has no fields; mark this variant `#[fks(skip)]`, or \
    `#[fks(other)]` if it holds any unknown word";
const SECOND_OTHER: &str = "only one variant can be `other`; mark this one `skip`";
const OTHER_NEEDS_ONE_FIELD: &str = "the `other` variant holds the word in one field, as in \
    `Other(String)`; or mark it `skip`, and pass it to `from_keyword_or`";
