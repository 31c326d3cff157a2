using System.Security.Cryptography;
using System.Text;
using MetaSync.Core.Metadata;
using MetaSync.Formats.Images;
using MetaSync.Formats.Making.Epub;

namespace MetaSync.Formats.Making.Stories;

/// <param name="Address">By which the others link to it.</param>
/// <param name="Html">Gives its text, which need not be sanitised, when it is its turn.</param>
public sealed record Chapter(string Title, string Address, Func<string> Html)
{
    public string? Byline { get; init; }

    /// <summary>
    /// The same on each mirror of a site. It is stored, and gives away no key that the address holds.
    /// </summary>
    public static string KeyOf(string address) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(MadeBook.Place(address) ?? address)), 0, 8);
}

/// <summary>Running text, ready to be made a book.</summary>
/// <param name="Metadata">It must have a title.</param>
/// <param name="Identity">The same for each making of this book, such as its address.</param>
/// <param name="Picture">Gives the picture at an address; null for one that could not be had.</param>
public sealed record Story(
    BookMetadata Metadata,
    string Identity,
    IReadOnlyList<Chapter> Chapters,
    Func<string, byte[]?> Picture
)
{
    /// <summary>The address of a picture.</summary>
    public string? Cover { get; init; }

    /// <summary>Takes a sentence about a picture that the book is made without.</summary>
    public Action<string> Lacks { get; init; } = _ => { };

    public static IReadOnlyList<string> PicturesIn(string html) =>
        [.. Xhtml.Parse(html).QuerySelectorAll("img[src]").Select(picture => picture.GetAttribute("src")!).Distinct()];

    public void Write(MadeFormat format, Stream target, Press press) =>
        (
            format switch
            {
                MadeFormat.Epub => () => StoryEpub.Write(this, target, press),
                MadeFormat.Html => () => StoryDocuments.WriteHtml(this, target, press),
                MadeFormat.Json => () => StoryDocuments.WriteJson(this, target),
                _ => (Action)(() => StoryDocuments.WriteText(this, target)),
            }
        )();

    internal PagePicture? Usable(string address)
    {
        try
        {
            return Picture(address) is { } bytes ? PagePicture.Read(bytes).ForEpub() : null;
        }
        catch (BadFileException error)
        {
            Lacks($"{address.Split('?', ',')[0]} {error.Message}.");
            return null;
        }
    }
}
