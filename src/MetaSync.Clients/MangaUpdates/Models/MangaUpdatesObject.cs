using System.Text.Json.Serialization;

namespace MetaSync.Clients.MangaUpdates;

/// <summary>An object in an answer from MangaUpdates.</summary>
public abstract record MangaUpdatesObject : WireObject
{
    private protected override JsonSerializerContext Spelling => MangaUpdatesJson.Default;
}
