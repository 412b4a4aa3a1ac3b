using Evacuation.Cad.Files;
using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>The boundary at which the IFC reader's refusals become ours.</summary>
internal static class ModelFile
{
    /// <summary>
    /// Shapes are read as they are needed, so a fault may show at any time while the model is in use.
    /// </summary>
    /// <exception cref="BadInputException">The file is no whole model of a building, or is past a limit.</exception>
    public static T Use<T>(
        string path,
        PlanSettings common,
        Func<List<string>, int> groundAmong,
        Func<ModelReader, T> use
    )
    {
        try
        {
            return use(new ModelReader(IfcModel.Read(InputFiles.ReadBytes(path)), path, common, groundAmong));
        }
        catch (IfcException fault)
        {
            string code = fault.IsTooLarge ? ProblemCodes.TooLarge : ProblemCodes.BadFile;
            throw new BadInputException(code, $"{fault.Message}", fault);
        }
    }
}
