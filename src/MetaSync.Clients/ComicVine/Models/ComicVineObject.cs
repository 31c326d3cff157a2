using System.Text.Json.Serialization;

namespace MetaSync.Clients.ComicVine;

/// <summary>An object in one of Comic Vine's answers. What is absent, or was not asked for, is null.</summary>
public abstract record ComicVineObject : WireObject
{
    private protected override JsonSerializerContext Spelling => ComicVineJson.Default;
}
