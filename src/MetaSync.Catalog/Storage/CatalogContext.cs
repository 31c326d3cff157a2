using MetaSync.Core.Editing;
using MetaSync.Core.Linking;
using MetaSync.Core.Lists;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Reading;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Formats;
using MetaSync.Formats.Writing;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Storage;

internal sealed class CatalogContext(DbContextOptions<CatalogContext> options) : DbContext(options)
{
    public DbSet<Root> Roots => Set<Root>();

    public DbSet<BookFile> Files => Set<BookFile>();

    public DbSet<Book> Books => Set<Book>();

    public DbSet<Decision> Decisions => Set<Decision>();

    public DbSet<RememberedSeries> RememberedSeries => Set<RememberedSeries>();

    public DbSet<SeriesRecord> SeriesRecords => Set<SeriesRecord>();

    public DbSet<IssueRecord> IssueRecords => Set<IssueRecord>();

    public DbSet<HeldAnswer> Answers => Set<HeldAnswer>();

    public DbSet<SourceCursor> Cursors => Set<SourceCursor>();

    public DbSet<LinkRow> Links => Set<LinkRow>();

    public DbSet<Lookup> Lookups => Set<Lookup>();

    public DbSet<Mirror> Mirrors => Set<Mirror>();

    public DbSet<Preference> Preferences => Set<Preference>();

    public DbSet<Batch> Batches => Set<Batch>();

    public DbSet<Change> Changes => Set<Change>();

    public DbSet<ReadEvent> Reads => Set<ReadEvent>();

    public DbSet<PageMark> PageMarks => Set<PageMark>();

    public DbSet<OutboxEntry> Outbox => Set<OutboxEntry>();

    public DbSet<TrackerState> Trackers => Set<TrackerState>();

    public DbSet<ServedFile> ServedFiles => Set<ServedFile>();

    public DbSet<AccountRow> AccountItems => Set<AccountRow>();

    public DbSet<StoredList> Lists => Set<StoredList>();

    public DbSet<Download> Downloads => Set<Download>();

    public DbSet<DocumentKey> DocumentKeys => Set<DocumentKey>();

    public DbSet<DevicePosition> DevicePositions => Set<DevicePosition>();

    public DbSet<BookRow> Rows => Set<BookRow>();

    public DbSet<BookTerm> Terms => Set<BookTerm>();

    public DbSet<BookIdentity> Identities => Set<BookIdentity>();

    /// <summary>The order that the derived tables follow.</summary>
    public MergeOrder Order =>
        field ??= Preferences.Select(preference => preference.Order).ToList().FirstOrDefault() ?? MergeOrder.None;

    protected override void ConfigureConventions(ModelConfigurationBuilder columns)
    {
        columns.Properties<ExternalId>().HaveConversion<IdColumn>();
        columns.Properties<DateTimeOffset>().HaveConversion<TimeColumn>();
        AsName<BookStatus>();
        AsName<BookFormat>();
        AsName<Presence>();
        AsName<DecisionKind>();
        AsName<LibraryKind>();
        AsName<LinkBasis>();
        AsName<IdKind>();
        AsName<ChangeKind>();
        AsName<ChangeState>();
        AsName<ReadStanding>();
        AsName<MarkKind>();
        AsName<EntryKind>();
        AsName<EntryState>();
        AsName<TrackerKind>();
        AsName<AccountList>();
        AsName<DownloadState>();
        AsJson<Downloading.DownloadOptions>();
        AsJson<DownloadMemory>();
        AsJson<ServerBook>();
        AsJson<BookFrames>();
        AsJson<AccountItem>();
        AsJson<ReadingList>();
        AsJson<BookMetadata>();
        AsJson<WrittenTags>();
        AsJson<Edits>();
        AsJson<MergeOrder>();
        AsJson<BookState>();
        AsJson<Splice>();
        AsJson<Findings>();
        AsJson<SourceSeries>();
        AsJson<SourceIssue>();
        AsJson<IssueDetails>();
        AsJson<Answer>();

        void AsName<T>() => columns.Properties<T>().HaveConversion<string>();

        void AsJson<T>() => columns.Properties<T>().HaveConversion<JsonColumn<T>>();
    }

    protected override void OnModelCreating(ModelBuilder model)
    {
        model.Entity<Root>(root =>
        {
            root.HasIndex(each => each.Path).IsUnique();
            root.Property(each => each.Exclusions).HasConversion<JsonColumn<IReadOnlyList<string>>>();
        });
        model.Entity<BookFile>(file =>
        {
            file.Ignore(each => each.Documents);
            file.HasOne<Root>().WithMany().HasForeignKey(each => each.RootId);
            file.HasOne<Book>().WithMany().HasForeignKey(each => each.BookId);
            file.HasIndex(each => new { each.RootId, each.Presence });
            file.HasIndex(each => each.Presence).HasFilter("\"TagProblem\" IS NOT NULL");
            file.Property(each => each.Covers).HasConversion<JsonColumn<IReadOnlyList<CoverHash>>>();
        });
        model.Entity<Book>(book =>
        {
            book.HasIndex(each => each.TitleKey);
            book.HasIndex(each => each.PartOf);
            book.HasIndex(each => each.IssueId);
            book.HasIndex(each => each.SeriesId);
            book.HasIndex(each => each.CoverAgrees);
        });
        model.Entity<Decision>().HasOne<Book>().WithMany().HasForeignKey(each => each.BookId);
        model.Entity<RememberedSeries>().HasOne<Root>().WithMany().HasForeignKey(each => each.RootId);
        model.Entity<SeriesRecord>().HasIndex(each => each.TitleKey);
        model.Entity<IssueRecord>(issue =>
        {
            issue.HasIndex(each => each.SeriesId);
            issue
                .HasIndex(each => new { each.Id, each.Source })
                .HasFilter("NOT \"HasCurrentDetails\" AND NOT \"IsGone\"");
        });
        model.Entity<Change>(change =>
        {
            change.HasOne<Batch>().WithMany().HasForeignKey(each => each.BatchId);
            change.HasIndex(each => each.State);
        });
        model.Entity<HeldAnswer>().HasKey(each => each.Question);
        model.Entity<SourceCursor>().HasKey(each => each.Source);
        model.Entity<LinkRow>(link =>
        {
            link.HasKey(each => new
            {
                each.From,
                each.To,
                each.Basis,
            });
            link.HasIndex(each => each.To);
            link.HasIndex(each => each.Basis).HasFilter($"\"Basis\" = '{LinkBasis.Denied}'");
        });
        model.Entity<Lookup>().HasKey(each => new { each.Id, each.Source });
        model.Entity<Download>().Property(each => each.Memory);
        DescribeReading(model);
        DescribeDerivedTables(model);
    }

    private static void DescribeReading(ModelBuilder model)
    {
        model.Entity<ReadEvent>(read =>
        {
            read.HasOne<Book>().WithMany().HasForeignKey(each => each.BookId).OnDelete(DeleteBehavior.Cascade);
            read.HasIndex(each => each.IssueId);
        });
        model.Entity<PageMark>().HasOne<Book>().WithMany().HasForeignKey(each => each.BookId);
        model.Entity<OutboxEntry>(entry =>
        {
            entry.HasOne(each => each.Read).WithMany().OnDelete(DeleteBehavior.Cascade);
            entry.HasOne<Book>().WithMany().HasForeignKey(each => each.BookId).OnDelete(DeleteBehavior.Cascade);
            entry.HasIndex(each => new { each.Tracker, each.State });
            entry.HasIndex(each => each.SentAs);
        });
        model.Entity<TrackerState>(tracker =>
        {
            tracker.HasKey(each => each.Name);
            tracker.Property(each => each.LibrariesToScan).HasConversion<JsonColumn<IReadOnlyList<string>>>();
        });
        model.Entity<ServedFile>(served =>
        {
            served.HasOne<BookFile>().WithMany().HasForeignKey(each => each.FileId).OnDelete(DeleteBehavior.SetNull);
            served.HasIndex(each => each.Key);
        });
        model.Entity<DocumentKey>(key =>
        {
            key.HasKey(each => new { each.Key, each.BookId });
            key.HasOne<Book>().WithMany().HasForeignKey(each => each.BookId);
        });
        model.Entity<DevicePosition>(position =>
        {
            position.HasKey(each => each.Document);
            position.Property(each => each.IsWaiting);
        });
        model.Entity<AccountRow>().HasKey(each => new { each.Id, each.List });
    }

    private static void DescribeDerivedTables(ModelBuilder model)
    {
        model.Entity<BookRow>(row =>
        {
            row.HasOne<Book>().WithOne().HasForeignKey<BookRow>(each => each.Id);
            row.Property(each => each.Ids).HasConversion<JsonColumn<IReadOnlyList<ExternalId>>>();
            row.Property(each => each.Tags).HasConversion<JsonColumn<IReadOnlyList<string>>>();

            row.Property(each => each.WantsCreditsOf);
            row.Property(each => each.HasLinkConflict);
            row.Property(each => each.ComposedPath);
            row.Property(each => each.FoldedPath);
            row.Property(each => each.Words);
            row.Property(each => each.SeriesKey);
            row.Property(each => each.TaggedSeries);
            row.Property(each => each.TaggedVolume);
            row.Property(each => each.NumberKey);
            row.Property(each => each.NumberPosition);
            row.Property(each => each.VolumePosition);
            row.HasIndex(each => each.Status);
            row.HasIndex(each => each.HasLinkConflict).HasFilter("\"HasLinkConflict\"");
            row.HasIndex(each => each.ComposedPath);

            // The shelf's order, and then what is most often asked, so that a filter neither sorts nor reads rows.
            var shelf = row.HasIndex(each => new
            {
                each.SeriesKey,
                each.SeriesYear,
                each.VolumePosition,
                each.NumberPosition,
                each.NumberKey,
                each.FoldedPath,
                each.Words,
                each.Year,
                each.Status,
                each.Read,
                each.Rating,
            });
            shelf.HasDatabaseName("IX_Rows_Shelf");
        });
        model.Entity<BookIdentity>(identity =>
        {
            identity.HasKey(each => new { each.BookId, each.Id });
            identity.HasOne<BookRow>().WithMany().HasForeignKey(each => each.BookId);
            identity.HasIndex(each => each.Id);
            identity.HasIndex(each => each.TaggedOn);
        });
        model.Entity<BookTerm>(term =>
        {
            term.HasKey(each => new
            {
                each.BookId,
                each.Field,
                each.Value,
            });
            term.HasIndex(each => new
            {
                each.Field,
                each.Value,
                each.BookId,
            });
            term.HasOne<BookRow>().WithMany().HasForeignKey(each => each.BookId);
        });
    }
}
