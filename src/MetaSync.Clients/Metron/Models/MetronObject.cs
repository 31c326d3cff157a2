using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>An object in one of Metron's answers. Absent text is empty, and so is an absent list.</summary>
public abstract record MetronObject : WireObject
{
    private protected override JsonSerializerContext Spelling => MetronJson.Default;
}
