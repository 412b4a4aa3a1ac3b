namespace Evacuation.Ifc;

/// <summary>The bytes are no readable IFC model. The message is for the user, and says what to do.</summary>
internal sealed class IfcException(string message, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>Set if the model may be sound, but is past one of the <see cref="IfcLimits"/>.</summary>
    public bool IsTooLarge { get; private init; }

    public static IfcException NotIfc() =>
        new("This is not an IFC file. Export the model as IFC from your design program.");

    public static IfcException Damaged(FormattableString cause) =>
        new($"The model is damaged: {Invariant(cause)} Export it again.");

    public static IfcException TooLarge(FormattableString cause) =>
        new($"{Invariant(cause)} Export only the architecture, of one building.") { IsTooLarge = true };
}
