using System.Text.Json.Serialization;

namespace MetaSync.Clients.Kavita;

/// <summary>An object in one of Kavita's answers.</summary>
public abstract record KavitaObject : WireObject
{
    private protected override JsonSerializerContext Spelling => KavitaJson.Default;
}
