using System.Text;

namespace Evacuation.Ifc.Tests;

/// <summary>Sketches small models, and reads them back.</summary>
internal static class Models
{
    /// <summary>One storey with a wall of 10 by 0.2 by 2.8 m, along X from the origin.</summary>
    public static ModelSketch OneWall(ModelSketch? sketch = null)
    {
        sketch ??= new ModelSketch();
        sketch.Storey("Ground", 0).Wall(new(0, 0), new(10, 0)).Element.Named("NAME");
        return sketch;
    }

    /// <summary>Fails unless the text has what is to be replaced.</summary>
    public static byte[] Edited(this ModelSketch sketch, string old, string replacement)
    {
        string text = sketch.Text();
        Assert.Contains(old, text, StringComparison.Ordinal);
        return Encoding.Latin1.GetBytes(text.Replace(old, replacement, StringComparison.Ordinal));
    }

    public static IfcModel Read(this ModelSketch sketch) => IfcModel.Read(sketch.Bytes());

    public static IfcElement Only(this IfcModel model, ElementClass wanted) =>
        Assert.Single(model.Elements, element => element.Class == wanted);

    public static IfcBody BodyOf(StepRecord item, ModelSketch? sketch = null) => BodyOf(file => file.Add(item), sketch);

    public static IfcBody BodyOf(Func<StepWriter, StepId> item, ModelSketch? sketch = null)
    {
        sketch ??= new ModelSketch();
        sketch.Storey("Ground", 0).Element("IFCCOLUMN").Shaped(item);
        return sketch.Read().Only(ElementClass.Column).Body;
    }

    /// <summary>Fails if it has a flaw.</summary>
    public static Solid SolidOf(StepRecord item, ModelSketch? sketch = null)
    {
        IfcBody body = BodyOf(item, sketch);
        Assert.Null(body.Flaw);
        return body.Solid;
    }

    public static Solid LessOpenings(this IfcElement element) =>
        new Difference(element.Body.Solid, SolidGroup.Of(element.Openings.ConvertAll(opening => opening.Body.Solid)));
}
