using System.Text.Json.Serialization;

namespace MetaSync.Clients.Komga;

/// <summary>An object in one of Komga's answers.</summary>
public abstract record KomgaObject : WireObject
{
    private protected override JsonSerializerContext Spelling => KomgaJson.Default;
}
