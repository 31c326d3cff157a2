using System.Text.Json.Serialization;

namespace MetaSync.Clients.MangaDex;

/// <summary>An object in an answer from MangaDex.</summary>
public abstract record MangaDexObject : WireObject
{
    private protected override JsonSerializerContext Spelling => MangaDexJson.Default;
}
