using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Batches;

/// <summary>Brings the outputs of a drawing or a building file up to date.</summary>
/// <param name="options">The batch's.</param>
/// <param name="threads">The most for one search.</param>
/// <param name="progress">Told now and then how a search stands.</param>
/// <param name="cancellation">Ends a search, and throws before one.</param>
internal sealed class DrawingJob(
    BatchOptions options,
    int threads,
    IProgress<SearchProgress>? progress,
    CancellationToken cancellation
)
{
    /// <summary>The plan is null if the drawing was skipped.</summary>
    public (DrawingResult Result, FreshPlan? Plan) Run(DrawingFile drawing, Action<long> makeRoomForCells)
    {
        cancellation.ThrowIfCancellationRequested();
        string folder = drawing.OutputFolder(options.OutputFolder);

        // Read once, so that the bytes that are hashed are the bytes that are planned.
        byte[] bytes = InputFiles.ReadBytes(drawing.FilePath);
        try
        {
            IPlannable input = drawing.IsBuilding
                ? new PlannableBuilding(drawing.FilePath, options.Settings)
                : new PlannableDrawing(drawing.FilePath, bytes, options.Settings);
            var order = new PlanOrder(folder, options.Force, threads, makeRoomForCells, progress, cancellation);
            return Update(drawing, input, order);
        }
        catch (BadInputException fault) when (Receipt.FilesIn(folder, drawing).Any())
        {
            throw WithEarlierPlan(fault, folder);
        }
    }

    /// <summary>The same fault, with a warning not to take the files in a folder for its result.</summary>
    public static BadInputException WithEarlierPlan(BadInputException fault, string folder)
    {
        Phrase text =
            $"{fault.Problem.Text}\nThe files in '{folder}' are still those of an earlier plan, and may be out "
            + $"of date.";
        return new BadInputException(fault.Problem with { Text = text }, fault);
    }

    private static (DrawingResult Result, FreshPlan? Plan) Update(
        DrawingFile drawing,
        IPlannable input,
        PlanOrder order
    )
    {
        if (!order.Force && Receipt.Valid(drawing, order.Folder, input.Inputs) is { } receipt)
        {
            string[] paths = [.. receipt.Outputs.Select(output => Path.Combine(order.Folder, output.Name))];
            return (new DrawingResult(drawing, receipt.Digest, paths) { WasSkipped = true }, null);
        }

        FreshPlan plan = input.Plan(order);
        if (plan.Xrefs is { } xrefs)
        {
            var fresh = new Receipt(
                xrefs,
                [.. plan.Files.Select(path => OutputHash.Of(order.Folder, path))],
                plan.Digest
            );
            fresh.Save(drawing, order.Folder, input.Inputs);
        }

        return (new DrawingResult(drawing, plan.Digest, plan.Files), plan);
    }
}
