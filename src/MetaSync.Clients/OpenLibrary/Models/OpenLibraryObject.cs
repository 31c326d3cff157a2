using System.Text.Json.Serialization;

namespace MetaSync.Clients.OpenLibrary;

/// <summary>An object in one of Open Library's answers. Absent text is empty, and so is an absent list.</summary>
public abstract record OpenLibraryObject : WireObject
{
    private protected override JsonSerializerContext Spelling => OpenLibraryJson.Default;
}
