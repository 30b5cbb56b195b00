//! For each kind of item, code that compiles only while the item is as it was.

use std::collections::{BTreeMap, BTreeSet};

use rustdoc_types::{
    Attribute, Function, Generics, Id, Item, ItemEnum, StructKind, Trait, Type, VariantKind,
};

use crate::syntax::{Syntax, angled, joined, named_parameters};

/// Traits that a program on stable Rust cannot ask for.
const UNNAMEABLE: [&str; 4] = ["Drop", "Freeze", "StructuralPartialEq", "UnsafeUnpin"];

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Pin {
    /// The head of the `impl` that the code stands in.
    pub(crate) block: Option<String>,
    pub(crate) code: String,
}

impl Pin {
    pub(crate) fn free(code: String) -> Pin {
        Pin { block: None, code }
    }

    fn within(block: &str, code: String) -> Pin {
        Pin { block: Some(block.to_owned()), code }
    }
}

/// The pins of an item of a module, but for its traits.
pub(crate) fn pins(syntax: &Syntax, item: &Item) -> Vec<Pin> {
    let name = syntax.name_of(item.id);
    match &item.inner {
        ItemEnum::Module(_) => Vec::new(),
        ItemEnum::Function(function) => {
            let path = syntax.full_name_of(item.id);
            let code = caller(syntax, &name.replace("::", "_"), function, &path, "()");
            vec![Pin::within("impl Uses<()>", code)]
        }
        ItemEnum::Constant { type_, .. } => vec![constant(syntax, &name, type_, "()")],
        ItemEnum::TypeAlias(alias) => {
            let parameters = syntax.parameters(&alias.generics).join(", ");
            let (name, type_) = (applied(&name, &alias.generics), syntax.type_(&alias.type_));
            vec![Pin::free(format!("alias!([{parameters}] {name} = {type_});"))]
        }
        ItemEnum::Struct(it) => {
            let fields = match &it.kind {
                StructKind::Unit => Fields::Unit,
                StructKind::Tuple(fields) => Fields::Tuple(fields),
                StructKind::Plain { fields, has_stripped_fields } => {
                    Fields::Named { public: fields, has_more: *has_stripped_fields }
                }
            };
            let is_opaque = fields.public().is_empty() && fields.are_open(item);
            let arms = (!is_opaque).then(|| arm(syntax, &name, item, &fields));
            data_type(syntax, &name, &it.generics, &it.impls, arms.into_iter().collect())
        }
        ItemEnum::Enum(it) => {
            let variants =
                it.variants.iter().map(|id| variant(syntax, &name, &syntax.krate.index[id]));
            let others =
                (is_non_exhaustive(item) || it.has_stripped_variants).then(|| "_ => {}".into());
            data_type(syntax, &name, &it.generics, &it.impls, variants.chain(others).collect())
        }
        ItemEnum::Trait(it) => trait_(syntax, &name, it),
        _ => panic!("cannot pin {item:?}"),
    }
}

/// Every trait of every type, the automatic ones included.
pub(crate) fn trait_impls(syntax: &Syntax) -> Vec<Pin> {
    let mut traits = BTreeMap::<_, BTreeSet<_>>::new();
    for item in syntax.krate.index.values().filter(|item| item.crate_id == 0) {
        if let ItemEnum::Impl(block) = &item.inner
            && let Some(trait_) = &block.trait_
            && !(block.is_negative || block.blanket_impl.is_some())
            && !syntax.is_hidden(&block.for_)
            && !UNNAMEABLE.contains(&&*trait_.path)
        {
            let types = members(syntax, &block.items).filter_map(|(name, member)| match member {
                ItemEnum::AssocType { type_, .. } => {
                    Some(format!("{name} = {}", syntax.type_(type_.as_ref()?)))
                }
                _ => None,
            });
            let (mut parameters, bound) =
                (syntax.parameters(&block.generics), syntax.path(trait_, types));
            if named_lifetime(&bound) != bound {
                parameters.insert(0, "'s".to_owned());
            }
            let subject = format!("[{}] {}", parameters.join(", "), syntax.type_(&block.for_));
            traits.entry(subject).or_default().insert(named_lifetime(&bound));
        }
    }
    let pin = |(subject, traits)| {
        Pin::free(format!("implements!({subject}: {});", joined(traits, " + ")))
    };
    traits.into_iter().map(pin).collect()
}

/// Matches a struct or enum with `arms`, and uses what its inherent `impl`s have.
fn data_type(
    syntax: &Syntax,
    name: &str,
    generics: &Generics,
    impls: &[Id],
    arms: Vec<String>,
) -> Vec<Pin> {
    let uses =
        |generics, own: &str| format!("impl{} Uses<{own}>", angled(syntax.parameters(generics)));
    let mut pins = Vec::new();
    if !arms.is_empty() {
        let (own, arms) = (applied(name, generics), arms.join("\n    "));
        let code = format!("fn _parts(it: {own}) {{ match it {{\n    {arms}\n}} }}");
        pins.push(Pin::within(&uses(generics, &own), code));
    }
    for id in impls {
        let ItemEnum::Impl(block) = &syntax.krate.index[id].inner else { continue };
        if block.trait_.is_some() {
            continue;
        }
        let own = syntax.type_(&block.for_);
        pins.extend(members(syntax, &block.items).map(|(member, inner)| {
            let path = format!("{}::{member}", own.replacen('<', "::<", 1));
            match inner {
                ItemEnum::Function(function) => Pin::within(
                    &uses(&block.generics, &own),
                    caller(syntax, member, function, &path, &own),
                ),
                ItemEnum::AssocConst { type_, .. } => constant(syntax, &path, type_, &own),
                _ => panic!("cannot pin {path}"),
            }
        }));
    }
    pins
}

enum Fields<'c> {
    Unit,
    /// `None` is a private field.
    Tuple(&'c [Option<Id>]),
    Named {
        public: &'c [Id],
        has_more: bool,
    },
}

impl Fields<'_> {
    fn public(&self) -> Vec<Id> {
        match self {
            Fields::Unit => Vec::new(),
            Fields::Tuple(fields) => fields.iter().flatten().copied().collect(),
            Fields::Named { public, .. } => public.to_vec(),
        }
    }

    /// Whether a user's pattern must end in `..`.
    fn are_open(&self, owner: &Item) -> bool {
        is_non_exhaustive(owner)
            || matches!(self, Fields::Named { has_more: true, .. })
            || matches!(self, Fields::Tuple(fields) if fields.contains(&None))
    }
}

fn variant(syntax: &Syntax, enum_name: &str, item: &Item) -> String {
    let (ItemEnum::Variant(variant), Some(name)) = (&item.inner, &item.name) else {
        panic!("cannot pin {item:?}")
    };
    let fields = match &variant.kind {
        VariantKind::Plain => Fields::Unit,
        VariantKind::Tuple(fields) => Fields::Tuple(fields),
        VariantKind::Struct { fields, has_stripped_fields } => {
            Fields::Named { public: fields, has_more: *has_stripped_fields }
        }
    };
    arm(syntax, &format!("{enum_name}::{name}"), item, &fields)
}

/// An arm that binds each field, and states its type.
fn arm(syntax: &Syntax, path: &str, owner: &Item, fields: &Fields) -> String {
    let (mut names, mut types) = (Vec::new(), Vec::new());
    for (name, field) in members(syntax, &fields.public()) {
        let ItemEnum::StructField(type_) = field else { panic!("cannot pin {field:?}") };
        names.push(if let Fields::Tuple(_) = fields {
            format!("_{name}")
        } else {
            name.to_owned()
        });
        types.push(type_);
    }
    let names = joined(names.iter().map(|name| format!("{name},")), " ");
    let pattern = match (fields, fields.are_open(owner)) {
        (Fields::Unit, false) => path.to_owned(),
        (Fields::Tuple(_), false) => format!("{path}({names})"),
        (_, false) => format!("{path} {{ {names} }}"),
        (_, true) => format!("{path} {{ {names} .. }}"),
    };
    if types.is_empty() {
        return format!("{pattern} => {{}}");
    }
    format!("{pattern} => {{ let _: {} = ({names}); }}", syntax.tuple(types))
}

/// Implements the trait, calls each method through `dyn`, and relies on the supertraits.
fn trait_(syntax: &Syntax, name: &str, it: &Trait) -> Vec<Pin> {
    assert!(it.is_dyn_compatible && it.generics.params.is_empty(), "cannot pin {name}");
    let mut pins = Vec::new();
    if !it.bounds.is_empty() {
        pins.push(Pin::free(format!("implements!([T: {name}] T: {});", syntax.bounds(&it.bounds))));
    }
    for (method, member) in members(syntax, &it.items) {
        let ItemEnum::Function(function) = member else { panic!("cannot pin {name}::{method}") };
        let (own, path) = (format!("dyn {name}"), format!("{name}::{method}"));
        pins.push(Pin::within(
            &format!("impl Uses<{own}>"),
            caller(syntax, method, function, &path, &own),
        ));

        let parameters = angled(syntax.parameters(&function.generics));
        let (inputs, output) =
            (inputs(syntax, function), syntax.output(function.sig.output.as_ref()));
        let code =
            format!("fn {method}{parameters}({}){output} {{ unreachable!() }}", inputs.join(", "));
        let implementors = if function.has_body { &["Most"][..] } else { &["Least", "Most"] };
        pins.extend(
            implementors
                .iter()
                .map(|it| Pin::within(&format!("impl {name} for {it}"), code.clone())),
        );
    }
    pins
}

/// A function called `name` that has the signature of `function`, and hands all it gets to `path`.
fn caller(syntax: &Syntax, name: &str, function: &Function, path: &str, own: &str) -> String {
    let Function { sig, generics, header, .. } = function;
    let (mut parameters, mut inputs) = (syntax.parameters(generics), inputs(syntax, function));
    let mut output = syntax.output(sig.output.as_ref());
    // A caller sees through an `impl Trait` whether it may cross threads.
    if matches!(sig.output, Some(Type::ImplTrait(_))) && generics.params.is_empty() {
        output += " + Send + Sync";
    }
    // Without `self`, an elided lifetime needs a name where it has more than one possible source.
    if let [receiver, others @ ..] = &mut inputs[..]
        && receiver.starts_with("self: &")
        && (own.contains('\'') || others.iter().any(|input| input.contains(['&', '\''])))
        && named_lifetime(&output) != output
    {
        (*receiver, output) = (named_lifetime(receiver), named_lifetime(&output));
        parameters.insert(0, "'s".to_owned());
    }
    let types =
        named_parameters(generics).map(|it| &it.name).filter(|name| !name.starts_with('\''));
    let types = angled(types).replacen('<', "::<", 1);
    let arguments = joined(sig.inputs.iter().map(|(name, _)| name), ", ");
    let (qualifier, parameters) = (if header.is_const { "const " } else { "" }, angled(parameters));
    let inputs = inputs.join(", ");
    format!("{qualifier}fn {name}{parameters}({inputs}){output} {{ {path}{types}({arguments}) }}")
        .replace("(self", "(it")
        .replace("Self", own)
}

/// `type_` with `'s` for each elided lifetime.
fn named_lifetime(type_: &str) -> String {
    type_.replace('&', "&'s ").replace("&'s '", "&'").replace("'_", "'s")
}

fn inputs(syntax: &Syntax, function: &Function) -> Vec<String> {
    let inputs = function.sig.inputs.iter();
    inputs.map(|(name, type_)| format!("{name}: {}", syntax.type_(type_))).collect()
}

fn constant(syntax: &Syntax, path: &str, type_: &Type, own: &str) -> Pin {
    Pin::free(format!("const _: {} = {path};", syntax.type_(type_).replace("Self", own)))
}

fn members<'c>(syntax: &Syntax<'c>, ids: &[Id]) -> impl Iterator<Item = (&'c str, &'c ItemEnum)> {
    let items = ids.iter().map(|id| &syntax.krate.index[id]);
    items.map(|item| (item.name.as_deref().expect("a member has a name"), &item.inner))
}

/// `Name<'a, T>`.
fn applied(name: &str, generics: &Generics) -> String {
    format!("{name}{}", angled(generics.params.iter().map(|parameter| &parameter.name)))
}

fn is_non_exhaustive(item: &Item) -> bool {
    item.attrs.contains(&Attribute::NonExhaustive)
}
