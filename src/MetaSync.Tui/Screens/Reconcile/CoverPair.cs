using MetaSync.Catalog.Showing;
using MetaSync.Core.Values;
using MetaSync.Formats.Images;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Work;

namespace MetaSync.Tui.Screens.Reconcile;

/// <summary>Shows a file's cover and a candidate's, and keeps those of the next run at hand.</summary>
internal sealed class CoverPair(Desk desk, TextPane ofBook, TextPane ofIssue)
{
    private const int MostHeld = 24;

    private readonly OrderedDictionary<object, Picture?> _held = [];
    private readonly object _aheadSlot = new();
    private (long? Book, ExternalId? Issue) _wanted;

    public void Show(long? book, ExternalId? issue)
    {
        _wanted = (book, issue);
        Draw();
        Load(ofBook, book);
        Load(ofIssue, issue);
    }

    public void Prepare(long? book, ExternalId? issue)
    {
        Load(this, book);
        Load(_aheadSlot, issue);
    }

    private void Draw()
    {
        ofBook.Show(_wanted.Book is { } book ? _held.GetValueOrDefault(book) : null);
        ofIssue.Show(_wanted.Issue is { } issue ? _held.GetValueOrDefault(issue) : null);
    }

    private void Load(object slot, object? subject)
    {
        if (subject is null || _held.ContainsKey(subject))
        {
            return;
        }

        desk.Jobs.Fetch(
            slot,
            job => PictureAsync(job, subject),
            picture =>
            {
                if (_held.Count >= MostHeld)
                {
                    _held.RemoveAt(0);
                }

                _held[subject] = picture;
                Draw();
            }
        );
    }

    private Task<Picture?> PictureAsync(JobContext job, object subject)
    {
        var covers = new Covers(job.Store, desk.Settings.Thumbnails);
        return subject is ExternalId issue
            ? covers.OfIssueAsync(issue, address => job.Services.PictureAsync(issue.Source, address, job.Token))
            : Task.FromResult(covers.OfBook((long)subject));
    }
}
