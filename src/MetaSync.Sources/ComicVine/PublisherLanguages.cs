using MetaSync.Core.Text;

namespace MetaSync.Sources.ComicVine;

/// <summary>Large publishers that keep to one language, for volumes whose description does not name one.</summary>
internal static class PublisherLanguages
{
    private static readonly Dictionary<string, string> ByPublisher = new (string Language, string Publishers)[]
    {
        ("en", "Marvel, DC Comics, Image, Dark Horse Comics, IDW Publishing, Boom! Studios, Dynamite Entertainment"),
        ("en", "Archie Comics, Vertigo, Wildstorm, Valiant, Oni Press, Titan Comics, Rebellion, Fantagraphics, Viz"),
        ("fr", "Panini France, Urban Comics, Delcourt, Dargaud, Dupuis, Soleil, Editions Lug, Semic France"),
        ("de", "Panini Verlag, Carlsen Verlag, Egmont Ehapa Verlag, Cross Cult, Splitter, Dino Comics"),
        ("es", "Panini España, ECC Ediciones, Norma Editorial, Editorial Televisa, Editorial Novaro, Ediciones Zinco"),
        ("it", "Marvel Italia, Edizioni Star Comics, RW Edizioni, Sergio Bonelli Editore, Editoriale Corno"),
        ("pt", "Panini Brasil, Editora Abril"),
        ("ja", "Shueisha, Kodansha, Shogakukan"),
    }
        .SelectMany(row => row.Publishers.Split(','), (row, publisher) => (Key(publisher), row.Language))
        .ToDictionary();

    public static string? Of(string? publisher) => ByPublisher.GetValueOrDefault(Key(publisher ?? ""));

    private static string Key(string publisher) => string.Concat(Folding.Words(publisher));
}
