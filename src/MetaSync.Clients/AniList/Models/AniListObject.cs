using System.Text.Json.Serialization;

namespace MetaSync.Clients.AniList;

/// <summary>An object in an answer from AniList.</summary>
public abstract record AniListObject : WireObject
{
    private protected override JsonSerializerContext Spelling => AniListJson.Default;
}
