name: A problem, or an installation's report
description: Something went wrong, or you have run the check in your Excel.
body:
  - type: textarea
    id: happened
    attributes:
      label: What happened?
      description: What you did, what you saw, and what you expected. Issues are public, so leave out people's names and details.
      placeholder: If all is well, say so.
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: The installation check's report
      description: In the pane, choose Help, Check this installation, Run the check, and Copy the text. It holds nothing from your own sheets. If the pane doesn't open, say which Excel you have.
      render: text
    validations:
      required: true
