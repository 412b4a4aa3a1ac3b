using Evacuation.Cad.Files;
using Evacuation.Cad.Output;

namespace Evacuation.Cad.Batches;

/// <summary>
/// A batch's table and index page. Each shard has its own, so that the shards' folders can be merged.
/// </summary>
internal sealed class BatchSummary
{
    /// <summary>Later releases may add columns, but a table that starts like this is ours.</summary>
    private const string TableMark = "drawing,floor,status,";

    /// <summary>A file of ours has its mark within so many characters.</summary>
    private const int MarkWithin = 256;

    private readonly string folder;
    private readonly string tableName;
    private readonly string pageName;

    public BatchSummary(string folder, Shard? shard)
    {
        string part = shard is null ? "" : Invariant($".{shard.Number}-of-{shard.Count}");
        this.folder = folder;
        tableName = $"summary{part}.csv";
        pageName = $"index{part}.html";
        RefuseForeign(tableName, TableMark);
        RefuseForeign(pageName, IndexPage.Mark);
    }

    public IReadOnlyList<string> Write(IReadOnlyList<DrawingResult> results) =>
        OutputFiles.Write(
            folder,
            new OutputFile(tableName, Table(results).Write),
            OutputFile.OfText(pageName, IndexPage.Of(results, folder, tableName))
        );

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
            ("optimal", row => row.Floor is { } floor ? Word(floor.Steps == floor.LowerBound) : null),
            ("nearest_steps", row => row.Floor?.NearestSteps),
            ("people", row => Columns.Tenths(row.Floor?.People)),
            ("seconds", row => Columns.Tenths(row.Floor?.Seconds)),
            ("warnings", row => row.Result.Digest?.Warnings.Length),
            ("error", row => row.Result.Error?.ReplaceLineEndings(" "))
        );

    private static string Word(bool isTrue) => isTrue ? "true" : "false";

    /// <summary>One for each floor, or one for a drawing that failed.</summary>
    private static IEnumerable<Row> Rows(DrawingResult result) =>
        result.Digest?.Floors.Select((floor, i) => new Row(result, i + 1, floor)) ?? [new Row(result, null, null)];

    // These are common names, and the folder may be the user's own.
    private void RefuseForeign(string name, string mark)
    {
        string path = Path.Combine(folder, name);
        if (File.Exists(path) && !StartOf(path).Contains(mark, StringComparison.Ordinal))
        {
            throw new BadInputException(
                ProblemCodes.CannotWrite,
                $"'{path}' is not a summary of ours, and would be overwritten. "
                    + $"Move it, or choose another folder with --out."
            );
        }
    }

    private static string StartOf(string path)
    {
        try
        {
            using var reader = new StreamReader(InputFiles.Open(path));
            var start = new char[MarkWithin];
            return new string(start, 0, reader.ReadBlock(start));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                ProblemCodes.CannotWrite,
                $"Cannot replace '{path}': {fault.Message} "
                    + $"Close any program that holds it, or choose another folder with --out.",
                fault
            );
        }
    }

    private sealed record Row(DrawingResult Result, int? Number, FloorDigest? Floor);
}
