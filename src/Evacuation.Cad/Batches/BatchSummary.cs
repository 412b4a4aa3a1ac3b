using Evacuation.Cad.Files;
using Evacuation.Cad.Output;

namespace Evacuation.Cad.Batches;

/// <summary>
/// A batch's table and index page. Each shard has its own, so that the shards' folders can be merged.
/// </summary>
internal sealed class BatchSummary
{
    private static readonly FileMark TableMark = FileMark.Header(
        "drawing,floor,status,area_m2,cells,exits,lanes,steps,lower_bound,optimal,nearest_steps,"
            + "people,seconds,warnings,error"
    );
    private static readonly FileMark PageMark = FileMark.Head(head =>
        head.Contains(IndexPage.Mark, StringComparison.Ordinal)
    );

    private readonly string folder;
    private readonly bool force;
    private readonly string tableName;
    private readonly string pageName;

    /// <exception cref="BadInputException">A user's file is in the way. It is said before any work is done.</exception>
    public BatchSummary(string folder, Shard? shard, bool force)
    {
        string part = shard is null ? "" : Invariant($".{shard.Number}-of-{shard.Count}");
        this.folder = folder;
        this.force = force;
        tableName = $"summary{part}.csv";
        pageName = $"index{part}.html";
        if (!force)
            OutputFiles.RefuseForeign(folder, [(tableName, TableMark), (pageName, PageMark)]);
    }

    public IReadOnlyList<string> Write(IReadOnlyList<DrawingResult> results)
    {
        var table = new OutputFile(tableName, TableMark, Table(results).Write);
        var page = OutputFile.OfText(pageName, PageMark, IndexPage.Of(results, folder, tableName));
        return OutputFiles.Write(folder, [table, page], force);
    }

    private static CsvTable Table(IReadOnlyList<DrawingResult> results) =>
        CsvTable.Of(
            results.SelectMany(Rows),
            ("drawing", row => row.Result.Drawing.TreePath),
            ("floor", row => row.Number),
            ("status", row => row.Floor is null ? "failed" : "planned"),
            ("area_m2", row => row.Floor?.Area),
            ("cells", row => row.Floor?.Cells),
            ("exits", row => row.Floor?.Exits),
            ("lanes", row => row.Floor?.Lanes),
            ("steps", row => row.Floor?.Steps),
            ("lower_bound", row => row.Floor?.LowerBound),
            ("optimal", row => row.Floor is { Steps: not null } floor ? Word(floor.Steps == floor.LowerBound) : null),
            ("nearest_steps", row => row.Floor?.NearestSteps),
            ("people", row => Columns.Tenths(row.Floor?.People)),
            ("seconds", row => Columns.Tenths(row.Floor?.Seconds)),
            ("warnings", row => row.Result.Digest?.Warnings.Length),
            ("error", row => row.Result.Error?.ReplaceLineEndings(" "))
        );

    private static string Word(bool isTrue) => isTrue ? "true" : "false";

    /// <summary>One for each floor, or one for a whole building or a drawing that failed.</summary>
    private static IEnumerable<Row> Rows(DrawingResult result) =>
        result.Digest is { Storeys: null } digest
            ? digest.Floors.Select((floor, i) => new Row(result, i + 1, floor))
            : [new Row(result, null, result.Digest?.Floors[0])];

    private sealed record Row(DrawingResult Result, int? Number, FloorDigest? Floor);
}
