using MetaSync.Catalog.Downloading;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Formats.Making;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Screens.Downloading;

/// <summary>Shows what would be saved from an address, and lets each part of that be changed first.</summary>
internal sealed class DownloadForm(Desk desk)
{
    private static readonly Field[] Correctable = [Field.Title, Field.Writer, Field.Tag];

    private Texts T => desk.Texts;

    public void Begin() => desk.Ask(Word.GetAddress, Word.WorkAddressHint, address => Look(address.Trim()));

    public void Tell(Download download) =>
        desk.Say(
            $"{T[Word.DownloadEnded, download.Title, download.Chapters]} {download.Problem}".Trim(),
            download.Problem is null ? Ink.Good : Ink.Warning
        );

    private void Look(string address) =>
        desk.Jobs.Run(
            Word.LookAtWork,
            job =>
                job.Services.Downloads(job.Store)
                    .PreviewAsync(
                        new(
                            address,
                            new RootList(job.Store).Writable() is [var first, ..] ? first : desk.Settings.Folder
                        ),
                        job.Token
                    ),
            Show
        );

    private void Show(Outline outline)
    {
        var options = outline.Options;
        if (outline.Work.Kind is Core.Sites.PageKind.Author)
        {
            desk.Choose(
                T[Word.WhichWork],
                outline.Work.Links.Select(work => new MenuEntry(work.Title, () => Look(work.Address)))
            );
            return;
        }

        desk.Choose(
            outline.Title ?? options.Address,
            [
                new(T[Word.SaveChapters, outline.Chosen.Count], () => Save(options)),
                new(T[Word.ChosenChapters, options.Chapters ?? T[Word.AllChapters]], () =>
                    desk.Ask(
                        Word.Chapters,
                        Word.ChaptersHint,
                        typed => Change(options with { Chapters = typed.Trim() is [_, ..] some ? some : null }),
                        options.Chapters ?? ""
                    )
                ),
                new(T[Word.ChosenFormat, outline.Format.Word()], () =>
                    desk.Choose(
                        T[Word.WhichFormat],
                        outline.Formats.Select(format => new MenuEntry(format.Word(), () =>
                            Change(options with { Format = format })
                        ))
                    )
                ),
                new(T[Word.ChosenGrouping, T.Of(outline.Per)], () =>
                    desk.Choose(
                        T[Word.Chapters],
                        Enum.GetValues<FilePer>()
                            .Select(per => new MenuEntry(T.Of(per), () => Change(options with { Per = per })))
                    )
                ),
                .. Correctable.Select(field => Correction(outline, field)),
                new(T[Word.ChosenFolder, options.Folder], () =>
                    desk.Ask(
                        Word.WhichFolder,
                        Word.FolderHint,
                        typed => Change(options with { Folder = TypedPath.Full(typed) }),
                        options.Folder
                    )
                ),
            ]
        );

        void Change(DownloadOptions other) => Show(outline.With(other));
    }

    private MenuEntry Correction(Outline outline, Field field)
    {
        var now = field is Field.Title ? outline.Title ?? "" : string.Join(", ", outline.Metadata.List(field));
        return new(T[Word.ChosenText, T.Of(field), now], () =>
            desk.Show(new Prompt(desk, T.Of(field), T[Word.CorrectionHint], now, Correct))
        );

        void Correct(string typed)
        {
            var said = new MetadataBuilder().Add(field, field.IsList() ? CommaList.Split(typed) : [typed]).Build();
            var corrections = (outline.Options.Corrections ?? BookMetadata.Empty).With(field, said.List(field));
            Show(outline.With(outline.Options with { Corrections = corrections }));
        }
    }

    private void Save(DownloadOptions options) =>
        desk.Jobs.Run(
            Word.Download,
            job => job.Services.Downloads(job.Store).RunAsync(options, follows: false, job.Token),
            outcome => Tell(outcome.Download!)
        );
}
