using MetaSync.Catalog.Opds;
using MetaSync.Catalog.Roots;
using MetaSync.Core.Opds;
using MetaSync.Core.Sources;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Screens.Catalogs;

/// <summary>The questions and jobs that add a catalog, remove one, and download from one.</summary>
internal sealed class CatalogActions(Desk desk)
{
    private string? _lastFolder;

    private Texts T => desk.Texts;

    public void Add() =>
        desk.Ask(Word.AddCatalog, Word.CatalogAddressHint, address =>
            desk.Ask(
                Word.ColumnName,
                Word.CatalogNameHint,
                name => desk.Ask(Word.UserName, Word.CatalogUserHint, user => LogIn(name, address, user.Trim())),
                Uri.TryCreate(address.Trim(), UriKind.Absolute, out var parsed) ? parsed.Host : ""
            )
        );

    public void Remove(KnownCatalog catalog) =>
        desk.Confirm(T[Word.RemoveCatalogQuestion, catalog.Name], Word.Remove, () =>
            desk.Jobs.Do(
                Word.Remove,
                job => job.Services.Catalogs.Remove(catalog.Name),
                removed => desk.Say(Word.CatalogRemoved, removed.Name)
            )
        );

    /// <summary>Asks for the format where there is a choice, and for the folder.</summary>
    public void Download(KnownCatalog catalog, IReadOnlyList<OpdsEntry> books, Action begun)
    {
        if (books.Any(book => book.Formats.Count > 1))
        {
            desk.Choose(
                T[Word.WhichFormat],
                OpdsFile
                    .Formats.Intersect(books.SelectMany(book => book.Formats))
                    .Select(format => new MenuEntry(format, () => AskFolder(format)))
            );
        }
        else
        {
            AskFolder(null);
        }

        void AskFolder(string? format) =>
            desk.Jobs.Load(
                this,
                store => new RootList(store).Writable(),
                roots =>
                    desk.Ask(
                        Word.WhichFolder,
                        Word.FolderHint,
                        typed =>
                        {
                            Fetch(catalog, books, _lastFolder = TypedPath.Full(typed), format);
                            begun();
                        },
                        _lastFolder ?? (roots is [var first, ..] ? first : desk.Settings.Folder)
                    )
            );
    }

    private void Fetch(KnownCatalog catalog, IReadOnlyList<OpdsEntry> books, string folder, string? format) =>
        desk.Jobs.Run(
            Word.Download,
            async job =>
            {
                using var opened = job.Services.Catalogs.Open(catalog.Name);
                var fetcher = new BookFetcher(opened, job.Store, job.Observer, folder, format);
                await fetcher.FetchAsync(books, job.Token);
                return fetcher.Results;
            },
            Tell
        );

    private void Tell(IReadOnlyList<FetchedBook> books)
    {
        var failures = books.Select(book => book.Failure?.Message).OfType<string>().ToList();
        var saved = books.Count(book => book.IsNew);
        var present = books.Count - saved - failures.Count;
        string?[] sentences =
        [
            saved > 0 ? T[Word.BooksSaved, saved] : null,
            present > 0 ? T[Word.BooksWereThere, present] : null,
            failures.Count > 1 ? T[Word.BooksFailed, failures.Count] : null,
            failures.FirstOrDefault(),
        ];
        desk.Say(string.Join(' ', sentences.OfType<string>()), failures is [] ? Ink.Good : Ink.Warning);
    }

    private void LogIn(string name, string address, string user)
    {
        if (user is "")
        {
            Keep(null);
            return;
        }

        desk.Show(
            new Prompt(desk, T[Word.PasswordOf, name], T[Word.SecretHint], "", password => Keep(new(user, password)))
            {
                IsSecret = true,
            }
        );

        void Keep(Credentials? login) =>
            desk.Jobs.Run(
                Word.AddCatalog,
                job => job.Services.Catalogs.AddAsync(name, address, login, job.Token),
                added => desk.Say(Word.CatalogAdded, added.Name)
            );
    }
}
