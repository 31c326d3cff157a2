using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Sites.Definitions;

namespace MetaSync.Sites.Extracting;

/// <summary>Gathers fields and ids. One that is bad is a warning, and the rest are kept.</summary>
/// <param name="kind">What a bare id names.</param>
/// <param name="warn">Takes a clause.</param>
internal sealed class Describer(IdKind kind, Action<string> warn)
{
    private readonly MetadataBuilder _metadata = new();

    public Describer Read(Description description, Node node)
    {
        foreach (var (field, rule) in description.Fields)
        {
            Add(
                field,
                Values(field.Name(), () =>
                    rule.Values(node, field is Field.Summary or Field.Notes ? Use.Prose : Use.Text)
                )
            );
        }

        foreach (var (source, rule) in description.Ids)
        {
            AddIds(
                source,
                Values(source, () => rule.Values(node, source is Description.AnySource ? Use.Link : Use.Text))
            );
        }

        return this;
    }

    public void Add(Field field, IReadOnlyList<string> values)
    {
        _metadata.Add(field, values);
        if (values is [var first, ..] && new MetadataBuilder().Add(field, values).Build().Values.Count == 0)
        {
            warn($"\"{first}\" is no {field.Name()}, and is left out");
        }
    }

    public void AddIds(string source, IReadOnlyList<string> values)
    {
        var ids = values
            .Select(value =>
                ExternalId.Create(source, source is SourceNames.Isbn or SourceNames.Upc ? IdKind.Issue : kind, value)
                ?? EmbeddedIds.AsTyped(value)
            )
            .ToList();
        _metadata.AddIds(ids);
        if (source is not Description.AnySource && ids.IndexOf(null) is >= 0 and var bad)
        {
            warn($"\"{values[bad]}\" is no id of {source}, and is left out");
        }
    }

    public BookMetadata Build() => _metadata.Build();

    private List<string> Values(string name, Func<List<string>> find)
    {
        try
        {
            return find();
        }
        catch (SourceException error)
        {
            warn($"{name} is left out: {error.Message.TrimEnd('.')}");
            return [];
        }
    }
}
