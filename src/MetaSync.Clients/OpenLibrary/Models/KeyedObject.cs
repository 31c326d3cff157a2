using System.Text.Json.Serialization;

namespace MetaSync.Clients.OpenLibrary;

/// <summary>An edition, a work or an author, whole or in part.</summary>
public abstract record KeyedObject : OpenLibraryObject
{
    /// <summary>Its path, such as <c>/books/OL7353617M</c> or <c>/works/OL45804W</c>.</summary>
    public string Key
    {
        get => field ?? "";
        init;
    }

    /// <summary>The end of <see cref="Key"/>, such as <c>OL45804W</c>.</summary>
    [JsonIgnore]
    public string Id => IdIn(Key);

    private protected static string IdIn(string key) => key[(key.LastIndexOf('/') + 1)..];
}
