using Evacuation.Cad.Export;
using Evacuation.Cad.Files;

namespace Evacuation.Cad.Batches;

/// <summary>A batch's table and index page. Each shard has its own, so that the shards' folders can be merged.</summary>
internal sealed class BatchSummary
{
    /// <summary>Later releases may add columns, but a table that starts like this is ours.</summary>
    private const string TableMark = "drawing,floor,status,";

    private static readonly string[] Columns =
    [
        .. TableMark.TrimEnd(',').Split(','),
        "area_m2",
        "cells",
        "exits",
        "lanes",
        "steps",
        "lower_bound",
        "optimal",
        "nearest_steps",
        "people",
        "seconds",
        "warnings",
        "error",
    ];

    private readonly string folder,
        tableName,
        pageName;

    public BatchSummary(string folder, Shard? shard)
    {
        string part = shard is null ? "" : Invariant($".{shard.Number}-of-{shard.Count}");
        (this.folder, tableName, pageName) = (folder, $"summary{part}.csv", $"index{part}.html");
        RefuseForeign(tableName, TableMark);
        RefuseForeign(pageName, IndexPage.Mark);
    }

    public IReadOnlyList<string> Write(IReadOnlyList<DrawingResult> results) =>
        OutputFiles.Write(
            folder,
            (tableName, stream => CsvTable.Write(stream, Columns, results.SelectMany(Rows))),
            (pageName, OutputFiles.Text(IndexPage.Of(results, folder, tableName)))
        );

    private static IEnumerable<object?[]> Rows(DrawingResult result) =>
        result.Digest is not { } digest
            ?
            [
                [
                    result.Drawing.TreePath,
                    null,
                    "failed",
                    .. new object?[Columns.Length - 4],
                    result.Error!.ReplaceLineEndings(" "),
                ],
            ]
            : digest.Floors.Select(
                (floor, i) =>
                    new object?[]
                    {
                        result.Drawing.TreePath,
                        i + 1,
                        "planned",
                        floor.Area,
                        floor.Cells,
                        floor.Exits,
                        floor.Lanes,
                        floor.Steps,
                        floor.LowerBound,
                        floor.Steps == floor.LowerBound ? "true" : "false",
                        floor.NearestSteps,
                        PlanTables.Tenths(floor.People),
                        PlanTables.Tenths(floor.Seconds),
                        digest.Warnings.Length,
                        null,
                    }
            );

    // These are common names, and the folder may be the user's own.
    private void RefuseForeign(string name, string mark)
    {
        string path = Path.Combine(folder, name);
        try
        {
            if (!File.Exists(path))
                return;
            using var reader = new StreamReader(InputFiles.Open(path));
            var start = new char[256];
            if (!start.AsSpan(0, reader.ReadBlock(start)).Contains(mark, StringComparison.Ordinal))
            {
                throw new BadInputException(
                    $"'{path}' is not a summary of ours, and would be overwritten. Move it, or choose another folder with --out."
                );
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                $"Cannot replace '{path}': {fault.Message} Close any program that holds it, or choose another folder with --out.",
                fault
            );
        }
    }
}
