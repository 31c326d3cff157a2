using MetaSync.Catalog.Downloading;
using MetaSync.Catalog.Storage;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using MetaSync.Tui.Work;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Screens.Downloading;

/// <summary>The works that have been saved from sites, or are being saved.</summary>
internal sealed class DownloadsScreen : Screen
{
    private readonly Grid<Download> _downloads;
    private readonly TextPane _details;

    public DownloadsScreen(Desk desk)
        : base(desk)
    {
        _downloads = new(
            desk,
            () => T[Word.FromSites],
            () => T[Word.NoDownloads],
            new(Word.ColumnTitle, -1, each => each.Title),
            new(Word.ColumnStatus, 13, each =>
                each.State is DownloadState.Unfinished && Running is not [] ? T[Word.Running] : T.Of(each.State)
            ),
            new(Word.Chapters, 8, each => T.Number(each.Chapters)),
            new(Word.Follow, 8, each => each.IsFollowed ? T[Word.ColumnTick] : ""),
            new(Word.ColumnWhen, 16, each => desk.Time(each.RanAt))
        )
        {
            InkOf = each =>
                each.State switch
                {
                    DownloadState.Done => Ink.Plain,
                    DownloadState.Incomplete => Ink.Bad,
                    _ => Ink.Warning,
                },
        };
        _details = new(
            desk,
            () => _downloads.Current?.Title ?? "",
            () => [.. Details().OfType<string>().Select(text => Line.Of(text))]
        )
        {
            CanFocus = false,
        };
        Put(_downloads, 0, 0, Dim.Fill(), Dim.Fill(6));
        Put(_details, 0, Pos.Bottom(_downloads), Dim.Fill(), Dim.Fill());
        _downloads.Moved += () => _details.Show(fromTop: true);
    }

    private List<Job> Running => [.. Desk.Jobs.All.Where(job => job is { Name: Word.Download, IsRunning: true })];

    public override IEnumerable<Offer> Offers() =>
        [
            new(Verb.Paste, Word.GetAddress, () => new DownloadForm(Desk).Begin()),
            .. Running is []
                ? Array.Empty<Offer>()
                : [new(Verb.Cancel, Word.PauseDownloads, () => Running.ForEach(job => job.Cancel()))],
            .. _downloads.Current is { } current ? OffersFor(current) : [],
        ];

    public override void Refresh() =>
        Desk.Jobs.Load(
            this,
            store => new DownloadList(store).All(),
            downloads =>
            {
                _downloads.Show(downloads);
                _details.Show();
            }
        );

    private string?[] Details() =>
        _downloads.Current is { } current ? [current.Problem, current.Options.Address, current.Options.Folder] : [];

    private Offer[] OffersFor(Download download) =>
        [
            new(Verb.Choose, Word.ResumeDownload, () =>
                Desk.Jobs.Run(
                    Word.Download,
                    job => job.Services.Downloads(job.Store).ContinueAsync(download, job.Token),
                    new DownloadForm(Desk).Tell
                )
            ),
            new(Verb.Follow, Word.Follow, () =>
                Change(Word.Follow, list => list.Follow(download.Id, !download.IsFollowed))
            ),
            new(Verb.Remove, Word.ForgetDownload, () =>
                Desk.Confirm(T[Word.ForgetDownloadQuestion, download.Title], Word.ForgetDownload, () =>
                    Change(Word.ForgetDownload, list => list.Forget(download.Id))
                )
            ),
        ];

    private void Change(Word name, Action<DownloadList> change) =>
        Desk.Jobs.Run(name, job => Task.Run(() => change(new(job.Store)), job.Token));
}
